package io.sqlprovider.internal.compile.expression;

import org.jspecify.annotations.Nullable;

/** The binary operators, loosest first. */
enum Operator {
    OR(1),
    AND(2),
    BIT_OR(3),
    XOR(4),
    BIT_AND(5),
    EQUAL(6),
    NOT_EQUAL(6),
    LESS(7),
    LESS_OR_EQUAL(7),
    GREATER(7),
    GREATER_OR_EQUAL(7),
    IN(7),
    NOT_IN(7),
    SHIFT_LEFT(8),
    SHIFT_RIGHT(8),
    SHIFT_RIGHT_UNSIGNED(8),
    ADD(9),
    SUBTRACT(9),
    MULTIPLY(10),
    DIVIDE(10),
    REMAINDER(10);

    final int precedence;

    Operator(int precedence) {
        this.precedence = precedence;
    }

    /** Returns the operator that starts with this symbol or word. */
    static @Nullable Operator of(String word) {
        return switch (word) {
            case "||", "or" -> OR;
            case "&&", "and" -> AND;
            case "|", "bor" -> BIT_OR;
            case "^", "xor" -> XOR;
            case "&", "band" -> BIT_AND;
            case "==", "eq" -> EQUAL;
            case "!=", "neq" -> NOT_EQUAL;
            case "<", "lt" -> LESS;
            case "<=", "lte" -> LESS_OR_EQUAL;
            case ">", "gt" -> GREATER;
            case ">=", "gte" -> GREATER_OR_EQUAL;
            case "in" -> IN;
            case "not" -> NOT_IN;
            case "<<", "shl" -> SHIFT_LEFT;
            case ">>", "shr" -> SHIFT_RIGHT;
            case ">>>", "ushr" -> SHIFT_RIGHT_UNSIGNED;
            case "+" -> ADD;
            case "-" -> SUBTRACT;
            case "*" -> MULTIPLY;
            case "/" -> DIVIDE;
            case "%" -> REMAINDER;
            default -> null;
        };
    }

    boolean compares() {
        return precedence == EQUAL.precedence || precedence == LESS.precedence;
    }

    /** Applies any operator but {@code and} and {@code or}, which do not always evaluate both sides. */
    @Nullable
    Object apply(@Nullable Object left, @Nullable Object right, Frame frame) {
        return switch (this) {
            case EQUAL -> Comparison.equal(left, right);
            case NOT_EQUAL -> !Comparison.equal(left, right);
            case LESS -> Comparison.order(left, right) < 0;
            case LESS_OR_EQUAL -> Comparison.order(left, right) <= 0;
            case GREATER -> Comparison.order(left, right) > 0;
            case GREATER_OR_EQUAL -> Comparison.order(left, right) >= 0;
            case IN -> Elements.contain(right, left, frame);
            case NOT_IN -> !Elements.contain(right, left, frame);
            default -> frame.admitNew(calculate(left, right, frame));
        };
    }

    private Object calculate(@Nullable Object left, @Nullable Object right, Frame frame) {
        if (frame.sandbox != null) {
            frame.spend(NumberOperands.digits(left) + NumberOperands.digits(right));
        }
        return switch (this) {
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> Arithmetic.shift(this, left, right);
            case ADD -> Arithmetic.add(left, right);
            default -> Arithmetic.calculate(this, left, right);
        };
    }
}
