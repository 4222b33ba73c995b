package io.sqlprovider.internal.base.reflect;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts between number classes where nothing is lost. */
public final class ExactNumbers {
    private ExactNumbers() {}

    /** Returns a number as the class {@code wanted} if it fits exactly, and any other value as it is. */
    public static @Nullable Object fit(@Nullable Object value, Class<?> wanted) {
        Class<?> type = Generics.boxed(wanted);
        if (!(value instanceof Number) || type.isInstance(value)) {
            return value;
        }
        try {
            BigDecimal number = new BigDecimal(value.toString());
            if (type == Long.class) {
                return number.longValueExact();
            } else if (type == Integer.class) {
                return number.intValueExact();
            } else if (type == Short.class) {
                return number.shortValueExact();
            } else if (type == Byte.class) {
                return number.byteValueExact();
            } else if (type == BigInteger.class) {
                return number.toBigIntegerExact();
            } else if (type == Double.class
                    && BigDecimal.valueOf(number.doubleValue()).compareTo(number) == 0) {
                return number.doubleValue();
            }
            return type == BigDecimal.class ? number : value;
        } catch (ArithmeticException | NumberFormatException doesNotFit) {
            return value;
        }
    }
}
