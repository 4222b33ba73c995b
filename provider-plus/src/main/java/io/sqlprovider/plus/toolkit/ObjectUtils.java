package io.sqlprovider.plus.toolkit;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests for emptiness that take any value. */
public final class ObjectUtils {
    private ObjectUtils() {}

    /** Returns whether a value is null, or is text, an array, a map, an iterable or an iterator with nothing in it. */
    public static boolean isEmpty(@Nullable Object value) {
        if (value instanceof Iterable<?> items) {
            return !items.iterator().hasNext();
        } else if (value instanceof Iterator<?> items) {
            return !items.hasNext();
        } else if (value instanceof Map<?, ?> map) {
            return map.isEmpty();
        }
        return StringUtils.checkValNull(value) || (ArrayUtils.isArray(value) && Array.getLength(value) == 0);
    }

    /** Returns the opposite of {@code isEmpty}. */
    public static boolean isNotEmpty(@Nullable Object value) {
        return !isEmpty(value);
    }

    /** Returns whether any of the values is {@linkplain #isEmpty empty}. */
    public static boolean isNull(@Nullable Object @Nullable ... values) {
        return values == null || Arrays.stream(values).anyMatch(ObjectUtils::isEmpty);
    }

    /** Returns the opposite of {@code isNull}. */
    public static boolean isNotNull(@Nullable Object @Nullable ... values) {
        return !isNull(values);
    }
}
