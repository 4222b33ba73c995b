package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of an expression that has a value. */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and arrays are the cheapest thing to loop over.
sealed interface ExpressionNode {
    @Nullable
    Object evaluate(Scope scope, Frame frame);

    /**
     * Evaluates a node. Names and paths are most of what mappers write, and are called directly, since the JIT compiler does
     * not inline a call with many targets.
     */
    static @Nullable Object valueOf(ExpressionNode node, Scope scope, Frame frame) {
        if (node instanceof RootName name) {
            return name.evaluate(scope, frame);
        }
        return node instanceof Chain chain ? chain.evaluate(scope, frame) : node.evaluate(scope, frame);
    }

    record Constant(@Nullable Object value) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return value;
        }
    }

    record RootName(String name, Variable variable) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            Object value;
            try {
                value = variable.get(scope);
            } catch (RuntimeException e) {
                throw new ExpressionFailure.OfScope(e);
            }
            return frame.admit(value);
        }
    }

    /** {@code #root} as a value, which is a map of the two names that every statement has. */
    record Root() implements ExpressionNode {
        static final String PARAMETER = "_parameter";
        private static final String DATABASE_ID = "_databaseId";

        @Override
        public Object evaluate(Scope scope, Frame frame) {
            Map<String, @Nullable Object> root = new HashMap<>();
            root.put(PARAMETER, read(scope, PARAMETER));
            root.put(DATABASE_ID, read(scope, DATABASE_ID));
            return root;
        }

        static @Nullable Object read(Scope scope, String name) {
            try {
                return scope.get(name);
            } catch (RuntimeException e) {
                throw new ExpressionFailure.OfScope(e);
            }
        }
    }

    /** {@code #root[name]}. */
    record RootIndex(ExpressionNode name) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return frame.admit(Root.read(scope, String.valueOf(name.evaluate(scope, frame))));
        }
    }

    /** A {@code #variable}, or the current element of a projection. */
    record Slot(int index) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return frame.slots[index];
        }
    }

    record Chain(ExpressionNode head, ChainStep[] steps) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return follow(steps.length, scope, frame);
        }

        @Nullable
        Object follow(int count, Scope scope, Frame frame) {
            Object value = head instanceof RootName name ? name.evaluate(scope, frame) : head.evaluate(scope, frame);
            for (int i = 0; i < count; i++) {
                if (value == null && steps[i] instanceof ChainStep.Writable && scope.readsThroughNull()) {
                    return null;
                }
                try {
                    value = frame.admit(steps[i].apply(value, scope, frame));
                } catch (ExpressionFailure e) {
                    throw e.at(steps[i].position());
                }
            }
            return value;
        }
    }

    record NullCheck(ExpressionNode operand, boolean whenNull) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            return (valueOf(operand, scope, frame) == null) == whenNull;
        }
    }

    /** {@code a != null and a != ''}, which is most of the tests that mappers have. It reads {@code a} once. */
    record NotNullOrEmpty(RootName operand, Binary comparison) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            Object value = operand.evaluate(scope, frame);
            if (value instanceof String text) {
                return !text.isEmpty();
            }
            return value != null && !Comparison.equal(value, "");
        }
    }

    /**
     * {@code and} and {@code or}. The value is the first operand whose truth equals {@code decidedBy}, or else the last
     * operand.
     */
    record Logical(ExpressionNode[] operands, boolean decidedBy) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            int last = operands.length - 1;
            for (int i = 0; i < last; i++) {
                Object value = operands[i].evaluate(scope, frame);
                if (Conversion.toBoolean(value) == decidedBy) {
                    return value;
                }
            }
            return operands[last].evaluate(scope, frame);
        }
    }

    /** An operator with its right operand. */
    record Operation(Operator operator, ExpressionNode operand, int position) {}

    record Binary(ExpressionNode first, Operation[] operations) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            Object value = first.evaluate(scope, frame);
            for (Operation operation : operations) {
                try {
                    value = operation
                            .operator()
                            .apply(value, operation.operand().evaluate(scope, frame), frame);
                } catch (ExpressionFailure e) {
                    throw e.at(operation.position());
                }
            }
            return value;
        }
    }

    record Not(ExpressionNode operand) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            return !Conversion.toBoolean(operand.evaluate(scope, frame));
        }
    }

    record Negation(ExpressionNode operand, boolean bitwise) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            Object value = operand.evaluate(scope, frame);
            return bitwise ? Arithmetic.complement(value) : Arithmetic.negate(value);
        }
    }

    record Conditional(ExpressionNode condition, ExpressionNode whenTrue, ExpressionNode whenFalse)
            implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return (Conversion.toBoolean(condition.evaluate(scope, frame)) ? whenTrue : whenFalse)
                    .evaluate(scope, frame);
        }
    }

    record InstanceOf(ExpressionNode operand, ClassName type) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            Object value = operand.evaluate(scope, frame);
            if (frame.sandbox == null) {
                return type.load().isInstance(value);
            }
            return value != null && type.namesSupertypeOf(value.getClass());
        }
    }

    record Sequence(List<ExpressionNode> parts) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            Object value = null;
            for (ExpressionNode part : parts) {
                value = part.evaluate(scope, frame);
            }
            return value;
        }
    }

    record Assignment(ExpressionNode target, ExpressionNode value) implements ExpressionNode {
        static boolean accepts(ExpressionNode target) {
            return target instanceof RootName
                    || target instanceof Slot
                    || (target instanceof Chain chain
                            && chain.steps()[chain.steps().length - 1] instanceof ChainStep.Writable);
        }

        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            Object assigned = value.evaluate(scope, frame);
            if (target instanceof Chain chain) {
                int last = chain.steps().length - 1;
                ((ChainStep.Writable) chain.steps()[last])
                        .write(chain.follow(last, scope, frame), assigned, scope, frame);
            } else if (target instanceof Slot slot) {
                frame.slots[slot.index()] = assigned;
            } else {
                try {
                    scope.set(((RootName) target).name(), assigned);
                } catch (RuntimeException e) {
                    throw new ExpressionFailure.OfScope(e);
                }
            }
            return assigned;
        }
    }

    record ListLiteral(List<ExpressionNode> elements) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            List<@Nullable Object> list = new ArrayList<>(elements.size());
            for (ExpressionNode element : elements) {
                list.add(element.evaluate(scope, frame));
            }
            return list;
        }
    }

    /** {@code #{key: value}}. Where the expression names the map's class, {@code empty} makes the map to fill. */
    record MapLiteral(@Nullable ExpressionNode empty, List<ExpressionNode> keysAndValues) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            if (!((empty == null ? new LinkedHashMap<>() : empty.evaluate(scope, frame)) instanceof Map<?, ?> map)) {
                throw new ExpressionFailure("the class of a map literal must be a Map.");
            }
            for (int i = 0; i < keysAndValues.size(); i += 2) {
                Object key = keysAndValues.get(i).evaluate(scope, frame);
                Elements.put(map, key, keysAndValues.get(i + 1).evaluate(scope, frame));
            }
            return map;
        }
    }

    /** {@code new int[length]} or {@code new int[] {elements}}. */
    record ArrayLiteral(ClassName component, @Nullable ExpressionNode length, List<ExpressionNode> elements)
            implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            int size = length == null ? elements.size() : (int) NumberOperands.toLong(length.evaluate(scope, frame));
            Object array = Array.newInstance(component.load(), size);
            for (int i = 0; i < elements.size(); i++) {
                Array.set(
                        array,
                        i,
                        Conversion.to(component.load(), elements.get(i).evaluate(scope, frame)));
            }
            return array;
        }
    }

    record Construction(ClassName type, CallSite site) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return frame.admit(site.callStatic(type.load(), scope, frame));
        }
    }

    record StaticCall(ClassName owner, CallSite site) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return frame.admit(site.callStatic(owner.load(), scope, frame));
        }
    }

    record StaticField(ClassName owner, StaticFieldSite site) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope, Frame frame) {
            return frame.admit(site.read(owner.load()));
        }
    }

    /** {@code identifier(x)} or {@code orderBy(x)}. */
    record Guarded(SqlNameGuard guard, ExpressionNode argument) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope, Frame frame) {
            return guard.check(argument.evaluate(scope, frame));
        }
    }
}
