package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows declared types through an expression without evaluating it. {@code Object} stands for an unknown type. */
final class TypeChecker {
    private final Function<String, @Nullable Type> rootTypes;
    private final Type[] slots;
    private final boolean guardedToo;
    private final Set<Analysis.Remark> remarks = new LinkedHashSet<>(0);
    private final Set<String> assigned = new HashSet<>(0);

    TypeChecker(Function<String, @Nullable Type> rootTypes, int slots, boolean guardedToo) {
        this.guardedToo = guardedToo;
        this.rootTypes = rootTypes;
        this.slots = new Type[slots];
        Arrays.fill(this.slots, Object.class);
    }

    Analysis analyze(ExpressionNode root) {
        Type type = typeOf(root);
        return new Analysis(type, List.copyOf(remarks));
    }

    private Type typeOf(ExpressionNode node) {
        if (node instanceof ExpressionNode.RootName root) {
            Type declared = assigned.contains(root.name()) ? null : rootTypes.apply(root.name());
            return declared == null ? Object.class : boxed(declared);
        }
        if (node instanceof ExpressionNode.Constant constant) {
            return constant.value() == null ? Object.class : constant.value().getClass();
        }
        if (node instanceof ExpressionNode.NullCheck check) {
            return after(List.of(check.operand()), Boolean.class);
        }
        if (node instanceof ExpressionNode.NotNullOrEmpty notNullOrEmpty) {
            return typeOf(notNullOrEmpty.comparison());
        }
        if (node instanceof ExpressionNode.Logical logical) {
            return guardedToo
                    ? common(Arrays.asList(logical.operands()))
                    : after(List.of(logical.operands()[0]), Object.class);
        }
        if (node instanceof ExpressionNode.Binary binary) {
            return typeOf(binary);
        }
        if (node instanceof ExpressionNode.Chain chain) {
            Type type = typeOf(chain.head());
            for (ChainStep step : chain.steps()) {
                type = boxed(typeOf(step, type));
            }
            return type;
        }
        return typeOfRarer(node);
    }

    private Type typeOfRarer(ExpressionNode node) {
        if (node instanceof ExpressionNode.Not not) {
            return after(List.of(not.operand()), Boolean.class);
        } else if (node instanceof ExpressionNode.Conditional conditional) {
            typeOf(conditional.condition());
            return guardedToo ? common(List.of(conditional.whenTrue(), conditional.whenFalse())) : Object.class;
        } else if (node instanceof ExpressionNode.Negation negation) {
            Type operand = typeOf(negation.operand());
            return operand == Integer.class || operand == Long.class ? operand : Object.class;
        } else if (node instanceof ExpressionNode.Slot slot) {
            return slots[slot.index()];
        } else if (node instanceof ExpressionNode.Root) {
            return Map.class;
        } else if (node instanceof ExpressionNode.RootIndex index) {
            return after(List.of(index.name()), Object.class);
        } else if (node instanceof ExpressionNode.Guarded guarded) {
            return after(List.of(guarded.argument()), String.class);
        } else if (node instanceof ExpressionNode.Sequence sequence) {
            return after(sequence.parts(), Object.class);
        } else if (node instanceof ExpressionNode.Assignment assignment) {
            Type type = typeOf(assignment.value());
            if (assignment.target() instanceof ExpressionNode.RootName root) {
                assigned.add(root.name());
            }
            return type;
        } else if (node instanceof ExpressionNode.ListLiteral list) {
            return Generics.parameterized(List.class, common(list.elements()));
        } else if (node instanceof ExpressionNode.MapLiteral map) {
            return after(map.keysAndValues(), map.empty() == null ? Map.class : typeOf(map.empty()));
        }
        return typeOfClassUse(node);
    }

    private Type typeOfClassUse(ExpressionNode node) {
        if (node instanceof ExpressionNode.InstanceOf test) {
            load(test.type());
            return after(List.of(test.operand()), Boolean.class);
        } else if (node instanceof ExpressionNode.ArrayLiteral array) {
            return after(
                    array.length() == null ? array.elements() : List.of(array.length()),
                    load(array.component()).arrayType());
        } else if (node instanceof ExpressionNode.Construction construction) {
            return after(construction.site().arguments(), load(construction.type()));
        } else if (node instanceof ExpressionNode.StaticCall call) {
            return boxed(returnType(load(call.owner()), call.site(), true));
        }
        ExpressionNode.StaticField read = (ExpressionNode.StaticField) node;
        Class<?> owner = load(read.owner());
        String name = read.site().name();
        if (owner == Object.class || name.equals(StaticFieldSite.CLASS)) {
            return Object.class;
        }
        Map<String, Field> fields = StaticFieldSite.fields(owner);
        Field field = fields.get(name);
        if (field == null) {
            remarks.add(new Analysis.UnknownProperty(name, owner, true, fields.keySet()));
            return Object.class;
        }
        return boxed(Generics.resolve(field.getGenericType(), owner));
    }

    private Type typeOf(ExpressionNode.Binary binary) {
        ExpressionNode leftNode = binary.first();
        Type left = typeOf(leftNode);
        for (ExpressionNode.Operation operation : binary.operations()) {
            Operator operator = operation.operator();
            ExpressionNode rightNode = operation.operand();
            Type right = typeOf(rightNode);
            if (operator == Operator.IN || operator == Operator.NOT_IN) {
                if (rightNode instanceof ExpressionNode.ListLiteral list) {
                    for (ExpressionNode element : list.elements()) {
                        checkComparison(leftNode, left, element);
                    }
                }
            } else if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                checkComparison(leftNode, left, rightNode);
                checkComparison(rightNode, right, leftNode);
            }
            left = operator.compares() ? Boolean.class : arithmetic(operator, left, right);
            leftNode = binary;
        }
        return left;
    }

    private static Type arithmetic(Operator operator, Type left, Type right) {
        if (operator == Operator.ADD && (left == String.class || right == String.class)) {
            return String.class;
        }
        boolean integers = (left == Integer.class || left == Long.class) && (right == left || right == Integer.class);
        return integers ? left : Object.class;
    }

    private void checkComparison(ExpressionNode operand, Type type, ExpressionNode other) {
        if (!(other instanceof ExpressionNode.Constant constant)) {
            return;
        }
        if ("".equals(constant.value()) && Number.class.isAssignableFrom(Generics.raw(type))) {
            remarks.add(new Analysis.NumberComparedWithEmptyString(label(operand)));
        } else if (type == String.class && constant.value() instanceof Character c && c >= '0' && c <= '9') {
            remarks.add(new Analysis.StringComparedWithDigit(label(operand), c));
        }
    }

    /** Spells out a path such as {@code order.lines[...].size()}. */
    private static String label(ExpressionNode node) {
        if (node instanceof ExpressionNode.RootName root) {
            return root.name();
        }
        if (!(node instanceof ExpressionNode.Chain chain)) {
            return node instanceof ExpressionNode.Slot ? "#this" : "(...)";
        }
        StringBuilder label = new StringBuilder(label(chain.head()));
        for (ChainStep written : chain.steps()) {
            ChainStep step = written instanceof ChainStep.NullSafe safe ? safe.step() : written;
            if (step instanceof ChainStep.Property property) {
                label.append('.').append(property.site().name());
            } else if (step instanceof ChainStep.Call call) {
                label.append('.')
                        .append(call.site().name())
                        .append(call.site().arguments().isEmpty() ? "()" : "(...)");
            } else if (step instanceof ChainStep.IndexedProperty indexed) {
                label.append('.').append(indexed.property().site().name()).append("[...]");
            } else {
                label.append("[...]");
            }
        }
        return label.toString();
    }

    private Type typeOf(ChainStep step, Type owner) {
        Class<?> raw = Generics.raw(owner);
        if (step instanceof ChainStep.Property property) {
            return propertyType(owner, property.site().name());
        } else if (step instanceof ChainStep.Call call) {
            return returnType(raw == Character.class ? call.site().receiverClass(raw) : owner, call.site(), false);
        } else if (step instanceof ChainStep.NullSafe safe) {
            return guardedToo ? typeOf(safe.step(), owner) : Object.class;
        } else if (step instanceof ChainStep.IndexedProperty indexed) {
            return PropertyReader.find(raw, indexed.property().site().name()) == null && indexed.hasGetter(raw)
                    ? returnType(owner, indexed.getter(), false)
                    : typeOf(indexed.index(), typeOf(indexed.property(), owner));
        } else if (step instanceof ChainStep.Index index) {
            boolean numeric = Number.class.isAssignableFrom(Generics.raw(typeOf(index.index())));
            return numeric ? elementType(owner) : Object.class;
        } else if (step instanceof ChainStep.Subscript subscript) {
            return subscript.symbol() == '*' ? owner : elementType(owner);
        } else if (step instanceof ChainStep.Within within) {
            slots[within.slot()] = owner;
            return typeOf(within.body());
        }
        ChainStep.Projection projection = (ChainStep.Projection) step;
        Type element = boxed(elementType(owner));
        slots[projection.slot()] = element;
        Type body = guardedToo ? typeOf(projection.body()) : Object.class;
        return Generics.parameterized(List.class, projection.keep() == ChainStep.Keep.VALUES ? body : element);
    }

    private Type propertyType(Type owner, String name) {
        Class<?> raw = Generics.raw(owner);
        if (raw == Object.class) {
            return Object.class;
        }
        PropertyReader reader = PropertyReader.find(raw, name);
        if (reader == null && raw.isInterface()) {
            reader = PropertyReader.find(Object.class, name);
        }
        if (reader == null) {
            remarks.add(new Analysis.UnknownProperty(name, raw, isClosed(raw), PropertyReader.names(raw)));
            return Object.class;
        }
        return reader.typeIn(owner);
    }

    private Type returnType(Type owner, CallSite site, boolean staticOnly) {
        after(site.arguments(), Object.class);
        Class<?> raw = Generics.raw(owner);
        int count = site.arguments().size();
        SizeCheck sizeCheck = count == 0 && !staticOnly ? SizeCheck.ofMethod(site.name()) : null;
        if (sizeCheck != null && sizeCheck.appliesTo(raw)) {
            return sizeCheck.type();
        }
        Set<Type> returned = new HashSet<>();
        for (Executable overload : MethodLookup.named(raw, site.name())) {
            if (overload instanceof Method method
                    && Overloads.takes(method, count)
                    && (!staticOnly || MethodLookup.isStatic(method))) {
                returned.add(Generics.resolve(method.getGenericReturnType(), owner));
            }
        }
        if (returned.isEmpty() && raw != Object.class && (staticOnly || !Map.class.isAssignableFrom(raw))) {
            remarks.add(new Analysis.UnknownMethod(
                    site.name(), count, raw, staticOnly || isClosed(raw), MethodLookup.publicNames(raw)));
        }
        return returned.size() == 1 ? returned.iterator().next() : Object.class;
    }

    private static Type elementType(Type container) {
        Class<?> raw = Generics.raw(container);
        return raw.isArray() || Collection.class.isAssignableFrom(raw) ? Generics.element(container) : Object.class;
    }

    private Class<?> load(ClassName name) {
        Class<?> type = name.find();
        if (type == null) {
            remarks.add(new Analysis.UnknownClass(name.written()));
            return Object.class;
        }
        return type;
    }

    /** Checks nodes whose types do not matter, and returns {@code result}. */
    private Type after(List<ExpressionNode> nodes, Type result) {
        for (ExpressionNode node : nodes) {
            typeOf(node);
        }
        return result;
    }

    private Type common(List<ExpressionNode> alternatives) {
        Type common = null;
        for (ExpressionNode alternative : alternatives) {
            Type type = typeOf(alternative);
            common = common == null || common.equals(type) ? type : Object.class;
        }
        return common == null ? Object.class : common;
    }

    private static boolean isClosed(Class<?> type) {
        return Modifier.isFinal(type.getModifiers());
    }

    private static Type boxed(Type type) {
        return type == void.class ? Object.class : type instanceof Class<?> plain ? Generics.boxed(plain) : type;
    }
}
