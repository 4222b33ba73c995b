package io.sqlprovider.internal.compile.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** How an operand takes part in arithmetic, narrowest first. Booleans and characters count as integers. */
enum NumberKind {
    BOOLEAN,
    BYTE,
    CHARACTER,
    SHORT,
    INT,
    LONG,
    BIG_INTEGER,
    FLOAT,
    DOUBLE,
    BIG_DECIMAL,

    /** Null, text and every other object. */
    OTHER;

    static NumberKind of(@Nullable Object value) {
        if (value instanceof Number) {
            if (value instanceof Integer) {
                return INT;
            }
            if (value instanceof Long) {
                return LONG;
            }
            if (value instanceof Double) {
                return DOUBLE;
            }
            if (value instanceof BigDecimal) {
                return BIG_DECIMAL;
            }
            if (value instanceof BigInteger) {
                return BIG_INTEGER;
            }
            return value instanceof Float
                    ? FLOAT
                    : value instanceof Short ? SHORT : value instanceof Byte ? BYTE : OTHER;
        }
        return value instanceof Boolean ? BOOLEAN : value instanceof Character ? CHARACTER : OTHER;
    }

    /** The kind in which two operands are calculated. Beside a number, anything else is read as a double. */
    NumberKind with(NumberKind other) {
        if (this == other) {
            return this;
        }
        NumberKind a = this == OTHER ? DOUBLE : this;
        NumberKind b = other == OTHER ? DOUBLE : other;
        NumberKind wide = a.compareTo(b) > 0 ? a : b;
        NumberKind narrow = wide == a ? b : a;
        if (narrow == BIG_INTEGER) {
            return BIG_DECIMAL;
        }
        return wide == FLOAT && (narrow == INT || narrow == LONG) ? DOUBLE : wide;
    }

    /**
     * Like {@link #with}, for {@code +} and comparisons. Returns {@link #OTHER} if text or a character meets another
     * kind, since those have rules of their own.
     */
    NumberKind withOrOther(NumberKind other) {
        boolean textual = this == OTHER || other == OTHER || this == CHARACTER || other == CHARACTER;
        return textual && this != other ? OTHER : with(other);
    }

    boolean isBig() {
        return this == BIG_INTEGER || this == BIG_DECIMAL;
    }

    /** Boxes the result of an integer operation on operands of this kind. */
    Number box(long value) {
        return switch (this) {
            case BOOLEAN, CHARACTER, INT -> Integer.valueOf((int) value);
            case BYTE -> Byte.valueOf((byte) value);
            case SHORT -> Short.valueOf((short) value);
            case LONG -> Long.valueOf(value);
            case FLOAT -> (long) (float) value == value ? Float.valueOf((float) value) : DOUBLE.box(value);
            case DOUBLE -> (long) (double) value == value ? Double.valueOf((double) value) : LONG.box(value);
            case BIG_INTEGER, BIG_DECIMAL, OTHER -> BigInteger.valueOf(value);
        };
    }
}
