package io.sqlprovider.compat.jdbc;

import org.jspecify.annotations.Nullable;

/** A script failed. The cause is what the driver threw. */
public class RuntimeSqlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with no message. */
    public RuntimeSqlException() {}

    /** Creates an exception with a message. */
    public RuntimeSqlException(@Nullable String message) {
        super(message);
    }

    /** Creates an exception with a message and its cause. */
    public RuntimeSqlException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Creates an exception that takes its message from its cause. */
    public RuntimeSqlException(@Nullable Throwable cause) {
        super(cause);
    }
}
