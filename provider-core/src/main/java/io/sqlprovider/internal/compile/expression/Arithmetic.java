package io.sqlprovider.internal.compile.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The arithmetic and bit operators. */
final class Arithmetic {
    private Arithmetic() {}

    /** Adds numbers, and joins anything else as text. */
    static Object add(@Nullable Object left, @Nullable Object right) {
        NumberKind leftKind = NumberKind.of(left);
        NumberKind rightKind = NumberKind.of(right);
        if (leftKind.withOrOther(rightKind) != NumberKind.OTHER) {
            return calculate(Operator.ADD, left, right);
        }
        if ((left == null || right == null) && leftKind != rightKind) {
            throw new ExpressionFailure("it adds " + ExpressionFailure.typeOf(left) + " and "
                    + ExpressionFailure.typeOf(right) + ". Test for null first.");
        }
        return String.valueOf(left).concat(String.valueOf(right));
    }

    static Number calculate(Operator operator, @Nullable Object left, @Nullable Object right) {
        NumberKind kind = NumberKind.of(left).with(NumberKind.of(right));
        // The remainder and the bit operators drop any fraction first.
        boolean keepsFraction = operator.precedence >= Operator.ADD.precedence && operator != Operator.REMAINDER;
        try {
            if (keepsFraction && kind == NumberKind.BIG_DECIMAL) {
                return decimals(operator, NumberOperands.toBigDecimal(left), NumberOperands.toBigDecimal(right));
            }
            if (keepsFraction && (kind == NumberKind.FLOAT || kind == NumberKind.DOUBLE)) {
                return real(kind, doubles(operator, NumberOperands.toDouble(left), NumberOperands.toDouble(right)));
            }
            return kind.isBig()
                    ? integers(operator, NumberOperands.toBigInteger(left), NumberOperands.toBigInteger(right))
                    : kind.box(longs(operator, NumberOperands.toLong(left), NumberOperands.toLong(right)));
        } catch (ArithmeticException e) {
            throw new ExpressionFailure("it divides by zero.", null, e);
        }
    }

    static Number shift(Operator operator, @Nullable Object left, @Nullable Object right) {
        NumberKind kind = NumberKind.of(left);
        int distance = (int) NumberOperands.toLong(right);
        if (kind.isBig()) {
            long leftwards = operator == Operator.SHIFT_LEFT ? distance : -(long) distance;
            if (leftwards > NumberOperands.MAX_BITS) {
                throw NumberOperands.tooLarge();
            }
            return NumberOperands.toBigInteger(left).shiftLeft((int) leftwards);
        }
        long value = NumberOperands.toLong(left);
        if (operator != Operator.SHIFT_RIGHT_UNSIGNED) {
            return kind.box(operator == Operator.SHIFT_LEFT ? value << distance : value >> distance);
        }
        return kind.compareTo(NumberKind.INT) <= 0
                ? NumberKind.INT.box((int) value >>> distance)
                : kind.box(value >>> distance);
    }

    static Number negate(@Nullable Object value) {
        NumberKind kind = NumberKind.of(value);
        return switch (kind) {
            case BIG_INTEGER -> NumberOperands.toBigInteger(value).negate();
            case BIG_DECIMAL -> NumberOperands.toBigDecimal(value).negate();
            case FLOAT, DOUBLE -> real(kind, -NumberOperands.toDouble(value));
            default -> kind.box(-NumberOperands.toLong(value));
        };
    }

    static Number complement(@Nullable Object value) {
        NumberKind kind = NumberKind.of(value);
        return kind.isBig() ? NumberOperands.toBigInteger(value).not() : kind.box(~NumberOperands.toLong(value));
    }

    private static Number real(NumberKind kind, double value) {
        if (kind == NumberKind.FLOAT) {
            return (float) value;
        }
        return value;
    }

    private static long longs(Operator operator, long a, long b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            default -> a ^ b;
        };
    }

    private static BigInteger integers(Operator operator, BigInteger a, BigInteger b) {
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
            case BIT_AND -> a.and(b);
            case BIT_OR -> a.or(b);
            default -> a.xor(b);
        };
    }

    private static double doubles(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            default -> a / b;
        };
    }

    private static BigDecimal decimals(Operator operator, BigDecimal a, BigDecimal b) {
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            default -> a.divide(b, RoundingMode.HALF_EVEN);
        };
    }
}
