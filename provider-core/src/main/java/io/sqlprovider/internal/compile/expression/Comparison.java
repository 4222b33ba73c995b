package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Array;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Equality and order. If one operand is a number, a boolean or a character, the other is read as a number. That is why
 * {@code 0 == ''} is true and {@code "1" == '1'} is false. Only if it is no number is it compared as text.
 */
final class Comparison {
    private Comparison() {}

    @SuppressWarnings("ReferenceEquality")
    static boolean equal(@Nullable Object left, @Nullable Object right) {
        if (left == right) {
            return true;
        }
        if (left == null || right == null) {
            return false;
        }
        if (right instanceof String text) {
            if (left instanceof String) {
                return left.equals(text);
            }
            if (text.isEmpty() && left instanceof Number number) {
                return number.doubleValue() == 0;
            }
        } else if (right instanceof Character character && left instanceof String text && text.length() == 1) {
            return equalsCharacter(text.charAt(0), character);
        }
        NumberKind leftKind = NumberKind.of(left);
        NumberKind rightKind = NumberKind.of(right);
        if (leftKind == NumberKind.OTHER && rightKind == NumberKind.OTHER) {
            return equalObjects(left, right);
        }
        NumberKind kind = leftKind.withOrOther(rightKind);
        if (kind != NumberKind.OTHER) {
            return orderNumbers(kind, left, right) == 0;
        }
        Double a = NumberOperands.tryDouble(left);
        Double b = NumberOperands.tryDouble(right);
        if (a != null && b != null) {
            return a.doubleValue() == b.doubleValue();
        }
        return a == null ? equalsAsText(left, right) : equalsAsText(right, left);
    }

    /** Returns a negative number, zero or a positive number. NaN comes after everything, itself included. */
    @SuppressWarnings("ReferenceEquality")
    static int order(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return Integer.compare(a, b);
        }
        if (left == right) {
            return 0;
        }
        NumberKind leftKind = NumberKind.of(left);
        NumberKind rightKind = NumberKind.of(right);
        if (leftKind == NumberKind.OTHER && rightKind == NumberKind.OTHER) {
            return orderObjects(left, right);
        }
        NumberKind kind = leftKind.withOrOther(rightKind);
        if (kind != NumberKind.OTHER) {
            return orderNumbers(kind, left, right);
        }
        Double a = NumberOperands.tryDouble(left);
        Double b = NumberOperands.tryDouble(right);
        if (a != null && b != null) {
            return orderDoubles(a, b);
        }
        if (isText(left) && isText(right)) {
            return String.valueOf(left).compareTo(String.valueOf(right));
        }
        throw incomparable(left, right);
    }

    /** What the general rule gives for {@code flag == 'Y'}, without making a number of either side. */
    private static boolean equalsCharacter(char text, char character) {
        if (text >= '0' && text <= '9') {
            return text - '0' == character;
        }
        return text <= ' ' ? character == 0 : text == character;
    }

    /** Compares a value that does not read as a number with a number, a boolean or a character. */
    private static boolean equalsAsText(Object value, Object scalar) {
        if (value instanceof CharSequence) {
            return scalar instanceof Boolean
                    ? value.toString().equalsIgnoreCase(scalar.toString())
                    : scalar instanceof Character && value.toString().equals(scalar.toString());
        }
        if (value instanceof Enum<?> constant && scalar instanceof Character) {
            return constant.name().equals(scalar.toString());
        }
        throw incomparable(value, scalar);
    }

    private static boolean equalObjects(Object left, Object right) {
        if (left.getClass().isArray()) {
            return left.getClass() == right.getClass() && equalArrays(left, right);
        }
        if (left instanceof String text) {
            return equalsString(right, text);
        }
        if (right instanceof String text) {
            return equalsString(left, text);
        }
        if (left.equals(right)) {
            return true;
        }
        return left instanceof Comparable<?> && right instanceof Comparable<?> && orderObjects(left, right) == 0;
    }

    private static boolean equalsString(Object value, String text) {
        if (value instanceof Enum<?> constant) {
            return constant.name().equals(text);
        }
        if (value instanceof CharSequence characters) {
            return text.contentEquals(characters);
        }
        // A value such as a date never equals ''. Comparing it with '2024-01-31' is refused, since a wrong guess would
        // go unnoticed.
        if (!text.isEmpty() && value instanceof Comparable<?>) {
            throw incomparable(value, text);
        }
        return false;
    }

    private static boolean equalArrays(Object left, Object right) {
        int length = Array.getLength(left);
        boolean same = length == Array.getLength(right);
        for (int i = 0; same && i < length; i++) {
            same = equal(Array.get(left, i), Array.get(right, i));
        }
        return same;
    }

    private static int orderNumbers(NumberKind kind, @Nullable Object left, @Nullable Object right) {
        return switch (kind) {
            case BIG_INTEGER, BIG_DECIMAL ->
                NumberOperands.toBigDecimal(left).compareTo(NumberOperands.toBigDecimal(right));
            case FLOAT, DOUBLE -> orderDoubles(NumberOperands.toDouble(left), NumberOperands.toDouble(right));
            default -> Long.compare(NumberOperands.toLong(left), NumberOperands.toLong(right));
        };
    }

    private static int orderDoubles(double a, double b) {
        return a == b ? 0 : a < b ? -1 : 1;
    }

    @SuppressWarnings({"unchecked", "JavaUtilDate"}) // Each is compared only with an instance of its own class.
    private static int orderObjects(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Comparable<?> && right != null) {
            if (declaredClass(left).isInstance(right)) {
                return ((Comparable<Object>) left).compareTo(right);
            }
            if (left instanceof Date a && right instanceof Date b) {
                return Long.compare(a.getTime(), b.getTime());
            }
            if (right instanceof Comparable<?> && right.getClass().isInstance(left)) {
                return -Integer.signum(((Comparable<Object>) right).compareTo(left));
            }
        }
        throw incomparable(left, right);
    }

    private static Class<?> declaredClass(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    private static boolean isText(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Character;
    }

    private static ExpressionFailure incomparable(@Nullable Object left, @Nullable Object right) {
        return new ExpressionFailure(
                ExpressionFailure.typeOf(left) + " cannot be compared with " + ExpressionFailure.typeOf(right) + ".");
    }
}
