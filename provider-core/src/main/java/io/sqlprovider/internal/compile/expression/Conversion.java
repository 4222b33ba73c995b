package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a value to the type of a parameter, a property or an array element, and says how good the fit is. */
final class Conversion {
    static final int IMPOSSIBLE = -1;

    /** The highest cost at which a value is passed as it is. */
    static final int ASSIGNABLE = 2;

    private static final int CHARACTER_AS_TEXT = 100;
    private static final int WIDENING = 200;
    private static final int OTHER = 10_000;

    /** The number classes, from narrowest to widest. */
    private static final List<Class<?>> WIDER = List.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            Float.class,
            Double.class,
            BigDecimal.class);

    private Conversion() {}

    /** Truth for {@code and}, {@code or}, {@code not} and {@code ?:}. Of all strings only "true" is true. */
    static boolean toBoolean(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String text) {
            return Boolean.parseBoolean(text);
        }
        if (value instanceof Character character) {
            return character != 0;
        }
        return value instanceof Number number ? number.doubleValue() != 0 : value != null;
    }

    /** How far a value of class {@code from}, or null, is from {@code to}. The cheapest overload is called. */
    static int cost(@Nullable Class<?> from, Class<?> to) {
        if (from == null) {
            // An array comes last, or String.valueOf(null) would take null for a char[] and throw.
            return to.isPrimitive() ? OTHER : to.isArray() ? ASSIGNABLE : 1;
        }
        Class<?> target = Generics.boxed(to);
        if (target.isAssignableFrom(from)) {
            return target == from ? 0 : 1;
        }
        boolean text = target == String.class || target == CharSequence.class;
        if (from == Character.class && text) {
            return CHARACTER_AS_TEXT;
        }
        int targetRank = WIDER.indexOf(target);
        int rank = from == Character.class ? 1 : WIDER.indexOf(from);
        if (rank >= 0 && targetRank > rank) {
            return WIDENING + targetRank - rank;
        }
        if (targetRank >= 0) {
            // Of several narrowing conversions, the one to the widest class loses least, and so is cheapest.
            return OTHER + WIDER.size() - targetRank;
        }
        if (target.isArray()) {
            return from.isArray() ? OTHER : IMPOSSIBLE;
        }
        if (target == String.class || (text && Number.class.isAssignableFrom(from))) {
            return OTHER + WIDER.size() + 1;
        }
        boolean named = target.isEnum() && (from == String.class || from == Character.class);
        return named || target == Boolean.class || target == Character.class ? 2 * OTHER : IMPOSSIBLE;
    }

    static @Nullable Object to(Class<?> type, @Nullable Object value) {
        Class<?> target = Generics.boxed(type);
        if (value == null ? !type.isPrimitive() : target.isInstance(value)) {
            return value;
        }
        if (value != null && cost(value.getClass(), type) == IMPOSSIBLE) {
            throw new ExpressionFailure(
                    ExpressionFailure.typeOf(value) + " cannot be converted to " + type.getTypeName() + ".");
        }
        if (value != null && value.getClass().isArray()) {
            return fromArray(type, value);
        }
        if (target == String.class || target == CharSequence.class) {
            return String.valueOf(value);
        }
        if (target == Boolean.class) {
            return toBoolean(value);
        }
        return target.isEnum() ? constant(target, String.valueOf(value)) : number(target, value);
    }

    /** Where one value is wanted, an array stands for its first element. */
    private static @Nullable Object fromArray(Class<?> type, Object array) {
        int length = Array.getLength(array);
        if (!type.isArray()) {
            if (length == 0) {
                throw new ExpressionFailure("an empty array cannot be converted to " + type.getTypeName() + ".");
            }
            return to(type, Array.get(array, 0));
        }
        Object converted = Array.newInstance(type.getComponentType(), length);
        for (int i = 0; i < length; i++) {
            Array.set(converted, i, to(type.getComponentType(), Array.get(array, i)));
        }
        return converted;
    }

    private static Object constant(Class<?> type, String name) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new ExpressionFailure(type.getName() + " has no constant of the given name.");
    }

    private static Object number(Class<?> target, @Nullable Object value) {
        if (target == BigDecimal.class) {
            return NumberOperands.toBigDecimal(value);
        }
        if (target == BigInteger.class) {
            return NumberOperands.toBigInteger(value);
        }
        if (target == Double.class) {
            return NumberOperands.toDouble(value);
        }
        if (target == Float.class) {
            return (float) NumberOperands.toDouble(value);
        }
        if (target == Character.class) {
            if (value instanceof String text && text.length() == 1 && NumberOperands.tryDouble(text) == null) {
                return text.charAt(0);
            }
            return (char) NumberOperands.toLong(value);
        }
        NumberKind kind = target == Long.class
                ? NumberKind.LONG
                : target == Integer.class ? NumberKind.INT : target == Short.class ? NumberKind.SHORT : NumberKind.BYTE;
        return kind.box(NumberOperands.toLong(value));
    }
}
