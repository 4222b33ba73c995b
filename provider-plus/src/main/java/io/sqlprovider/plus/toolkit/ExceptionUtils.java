package io.sqlprovider.plus.toolkit;

import org.jspecify.annotations.Nullable;

/** Makes a {@link MybatisPlusException} from a message in the form of {@link String#format}. */
@SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency of every application
public final class ExceptionUtils {
    private ExceptionUtils() {}

    /** Returns an exception with a message. */
    public static MybatisPlusException mpe(String message, @Nullable Object... arguments) {
        return new MybatisPlusException(String.format(message, arguments));
    }

    /** Returns an exception with a message and its cause. */
    public static MybatisPlusException mpe(String message, Throwable cause, @Nullable Object... arguments) {
        return new MybatisPlusException(String.format(message, arguments), cause);
    }

    /** Returns an exception that takes its message from its cause. */
    public static MybatisPlusException mpe(Throwable cause) {
        return new MybatisPlusException(cause);
    }

    /** Throws if {@code condition} is true. */
    public static void throwMpe(boolean condition, String message, @Nullable Object... arguments) {
        if (condition) {
            throw mpe(message, arguments);
        }
    }
}
