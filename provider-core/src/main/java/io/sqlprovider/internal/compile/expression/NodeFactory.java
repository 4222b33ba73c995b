package io.sqlprovider.internal.compile.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the node for what the parser has read, choosing a cheaper one for the shapes that mappers are full of. */
final class NodeFactory {
    private static final Set<Operator> REGROUPED =
            EnumSet.of(Operator.ADD, Operator.MULTIPLY, Operator.BIT_AND, Operator.BIT_OR, Operator.XOR);

    private NodeFactory() {}

    /** Returns the node for a run of operators of one precedence. */
    static ExpressionNode operations(ExpressionNode first, List<ExpressionNode.Operation> run) {
        ExpressionNode.Operation only = run.get(0);
        Operator operator = only.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            return logical(first, run, operator == Operator.OR);
        }
        if ((operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) && run.size() == 1) {
            if (isConstant(only.operand(), null)) {
                return new ExpressionNode.NullCheck(first, operator == Operator.EQUAL);
            }
            if (isConstant(first, null)) {
                return new ExpressionNode.NullCheck(only.operand(), operator == Operator.EQUAL);
            }
        }
        List<ExpressionNode.Operation> flat = new ArrayList<>(run.size());
        run.forEach(operation -> addRegrouped(operation, flat));
        return new ExpressionNode.Binary(first, flat.toArray(new ExpressionNode.Operation[0]));
    }

    static ExpressionNode chain(ExpressionNode head, List<ChainStep> steps) {
        if (steps.isEmpty()) {
            return head;
        }
        // '1'.toString() is how mappers write a string of one character.
        if (steps.size() == 1
                && head instanceof ExpressionNode.Constant constant
                && constant.value() instanceof Character character
                && steps.get(0) instanceof ChainStep.Call call
                && call.site().name().equals("toString")
                && call.site().arguments().isEmpty()) {
            return new ExpressionNode.Constant(character.toString());
        }
        return new ExpressionNode.Chain(head, steps.toArray(new ChainStep[0]));
    }

    /** Whether a node only reads and compares, and so never spends from a frame's budget. */
    static boolean onlyReads(ExpressionNode node) {
        // Loops, since a stream would take ten frames of the stack for each level of the tree.
        boolean reads = true;
        if (node instanceof ExpressionNode.Logical logical) {
            for (ExpressionNode operand : logical.operands()) {
                reads &= onlyReads(operand);
            }
            return reads;
        } else if (node instanceof ExpressionNode.Binary binary) {
            for (ExpressionNode.Operation operation : binary.operations()) {
                Operator operator = operation.operator();
                reads &= operator.compares() && operator != Operator.IN && operator != Operator.NOT_IN;
                reads &= onlyReads(operation.operand());
            }
            return reads && onlyReads(binary.first());
        } else if (node instanceof ExpressionNode.Chain chain) {
            for (ChainStep step : chain.steps()) {
                reads &= step instanceof ChainStep.Property
                        || (step instanceof ChainStep.Call call && call.site().isSizeCheck());
            }
            return reads && onlyReads(chain.head());
        } else if (node instanceof ExpressionNode.NullCheck check) {
            return onlyReads(check.operand());
        } else if (node instanceof ExpressionNode.Not not) {
            return onlyReads(not.operand());
        }
        return node instanceof ExpressionNode.Constant
                || node instanceof ExpressionNode.RootName
                || node instanceof ExpressionNode.NotNullOrEmpty;
    }

    /** MyBatis reads {@code a + (b + c)} as {@code a + b + c}, which differs as soon as one of them is text. */
    private static void addRegrouped(ExpressionNode.Operation operation, List<ExpressionNode.Operation> run) {
        Operator operator = operation.operator();
        if (!REGROUPED.contains(operator) || !(operation.operand() instanceof ExpressionNode.Binary inner)) {
            run.add(operation);
            return;
        }
        List<ExpressionNode.Operation> all = List.of(inner.operations());
        int kept = all.size();
        while (kept > 0 && all.get(kept - 1).operator() == operator) {
            kept--;
        }
        if (kept == 0) {
            addRegrouped(new ExpressionNode.Operation(operator, inner.first(), operation.position()), run);
        } else {
            ExpressionNode head = new ExpressionNode.Binary(inner.first(), Arrays.copyOf(inner.operations(), kept));
            run.add(new ExpressionNode.Operation(operator, head, operation.position()));
        }
        run.addAll(all.subList(kept, all.size()));
    }

    private static ExpressionNode logical(ExpressionNode first, List<ExpressionNode.Operation> run, boolean or) {
        List<ExpressionNode> operands = new ArrayList<>(List.of(first));
        for (ExpressionNode.Operation operation : run) {
            int last = operands.size() - 1;
            ExpressionNode notNullOrEmpty = or ? null : notNullOrEmpty(operands.get(last), operation.operand());
            if (notNullOrEmpty == null) {
                operands.add(operation.operand());
            } else {
                operands.set(last, notNullOrEmpty);
            }
        }
        return operands.size() == 1
                ? operands.get(0)
                : new ExpressionNode.Logical(operands.toArray(new ExpressionNode[0]), or);
    }

    private static @Nullable ExpressionNode notNullOrEmpty(ExpressionNode left, ExpressionNode right) {
        if (left instanceof ExpressionNode.NullCheck check
                && !check.whenNull()
                && check.operand() instanceof ExpressionNode.RootName checked
                && right instanceof ExpressionNode.Binary comparison
                && comparison.first() instanceof ExpressionNode.RootName compared
                && compared.name().equals(checked.name())
                && comparison.operations().length == 1
                && comparison.operations()[0].operator() == Operator.NOT_EQUAL
                && isConstant(comparison.operations()[0].operand(), "")) {
            return new ExpressionNode.NotNullOrEmpty(checked, comparison);
        }
        return null;
    }

    private static boolean isConstant(ExpressionNode node, @Nullable Object value) {
        return node instanceof ExpressionNode.Constant constant && Objects.equals(constant.value(), value);
    }
}
