package io.sqlprovider.compat.reflection;

import io.sqlprovider.exception.PersistenceException;
import org.jspecify.annotations.Nullable;

/** A property does not exist, or cannot be read or written. */
public class ReflectionException extends PersistenceException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with no message. */
    public ReflectionException() {}

    /** Creates an exception with a message. */
    public ReflectionException(@Nullable String message) {
        super(message);
    }

    /** Creates an exception with a message and its cause. */
    public ReflectionException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Creates an exception that takes its message from its cause. */
    public ReflectionException(@Nullable Throwable cause) {
        super(cause);
    }
}
