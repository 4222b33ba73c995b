package io.sqlprovider.plus.toolkit;

import org.jspecify.annotations.Nullable;

/** Tests of arrays. */
public final class ArrayUtils {
    private ArrayUtils() {}

    /** Returns whether an array is null or empty. */
    public static boolean isEmpty(@Nullable Object @Nullable [] items) {
        return items == null || items.length == 0;
    }

    /** Returns the opposite of {@code isEmpty}. */
    public static boolean isNotEmpty(@Nullable Object @Nullable [] items) {
        return !isEmpty(items);
    }

    /** Returns whether a value is an array. */
    public static boolean isArray(@Nullable Object value) {
        return value != null && value.getClass().isArray();
    }
}
