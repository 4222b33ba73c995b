package io.sqlprovider.internal.compile.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads any value as a number: null is 0, a boolean 0 or 1, a character its code, and anything else its text. */
final class NumberOperands {
    /** Keeps a short text such as {@code 1e999999999} from costing gigabytes. */
    static final int MAX_DIGITS = 10_000;

    static final int MAX_BITS = MAX_DIGITS * 10 / 3;

    private NumberOperands() {}

    static long toLong(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.longValue();
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof Character character) {
            return character;
        }
        try {
            return value == null ? 0 : Long.parseLong(value.toString().trim());
        } catch (NumberFormatException e) {
            throw notANumber(value);
        }
    }

    static double toDouble(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        Double parsed = tryDouble(value);
        if (parsed == null) {
            throw notANumber(value);
        }
        return parsed;
    }

    /** Returns null where the value's text is no number. Blank text is 0. */
    static @Nullable Double tryDouble(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value == null || value instanceof Boolean || value instanceof Character) {
            return (double) toLong(value);
        }
        String text = value.toString().trim();
        if (text.isEmpty()) {
            return 0.0;
        }
        // flag == 'Y' comes here on every call, and must not pay for an exception.
        if ("0123456789+-.".indexOf(text.charAt(0)) < 0 && !text.equals("NaN") && !text.equals("Infinity")) {
            return null;
        }
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static BigInteger toBigInteger(@Nullable Object value) {
        if (value instanceof BigInteger integer) {
            return checkSize(integer);
        }
        if (value instanceof BigDecimal decimal) {
            return checkSize(decimal).toBigInteger();
        }
        if (value == null || value instanceof Number || value instanceof Boolean || value instanceof Character) {
            return BigInteger.valueOf(toLong(value));
        }
        try {
            return new BigInteger(checkLength(value.toString().trim()));
        } catch (NumberFormatException e) {
            throw notANumber(value);
        }
    }

    static BigDecimal toBigDecimal(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return checkSize(decimal);
        }
        if (value instanceof BigInteger integer) {
            return new BigDecimal(checkSize(integer));
        }
        if (value == null || NumberKind.of(value).compareTo(NumberKind.LONG) <= 0) {
            return BigDecimal.valueOf(toLong(value));
        }
        try {
            return checkSize(new BigDecimal(checkLength(value.toString().trim())));
        } catch (NumberFormatException e) {
            throw notANumber(value);
        }
    }

    static <N extends Number> N checkSize(N number) {
        if ((number instanceof BigInteger integer && integer.bitLength() > MAX_BITS)
                || (number instanceof BigDecimal decimal
                        && (Math.abs((long) decimal.scale()) > MAX_DIGITS || decimal.precision() > MAX_DIGITS))) {
            throw tooLarge();
        }
        return number;
    }

    /** About how many digits a big number has when written out, and 0 for any other value. */
    static long digits(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.precision() + Math.abs((long) decimal.scale());
        }
        return value instanceof BigInteger integer ? integer.bitLength() / 3 : 0;
    }

    static String checkLength(String digits) {
        if (digits.length() > MAX_DIGITS) {
            throw tooLarge();
        }
        return digits;
    }

    static ExpressionFailure tooLarge() {
        return new ExpressionFailure("a number is beyond the limit of " + MAX_DIGITS + " digits.");
    }

    private static ExpressionFailure notANumber(@Nullable Object value) {
        return new ExpressionFailure(
                "a number is needed, and " + ExpressionFailure.typeOf(value) + " was given that does not read as one.");
    }
}
