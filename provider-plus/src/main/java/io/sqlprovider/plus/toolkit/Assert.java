package io.sqlprovider.plus.toolkit;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that throw a {@link MybatisPlusException}, with a message in the form of {@link String#format}. */
public final class Assert {
    private Assert() {}

    /** Throws unless the condition is true. */
    public static void isTrue(boolean condition, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(!condition, message, arguments);
    }

    /** Throws unless the condition is false. */
    public static void isFalse(boolean condition, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(condition, message, arguments);
    }

    /** Throws unless the value is null. */
    public static void isNull(@Nullable Object value, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(value != null, message, arguments);
    }

    /** Throws unless there is a value. */
    public static void notNull(@Nullable Object value, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(value == null, message, arguments);
    }

    /** Throws unless the text has more than white space. */
    public static void notEmpty(@Nullable String text, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(StringUtils.isBlank(text), message, arguments);
    }

    /** Throws unless the collection has an item. */
    public static void notEmpty(@Nullable Collection<?> items, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(CollectionUtils.isEmpty(items), message, arguments);
    }

    /** Throws unless the map has an entry. */
    public static void notEmpty(@Nullable Map<?, ?> map, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(CollectionUtils.isEmpty(map), message, arguments);
    }

    /** Throws unless the array has an item. */
    public static void notEmpty(@Nullable Object @Nullable [] items, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(ArrayUtils.isEmpty(items), message, arguments);
    }

    /** Throws unless the map is null or empty. */
    public static void isEmpty(@Nullable Map<?, ?> map, String message, @Nullable Object... arguments) {
        ExceptionUtils.throwMpe(CollectionUtils.isNotEmpty(map), message, arguments);
    }
}
