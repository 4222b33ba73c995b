package io.sqlprovider.compat.session;

import io.sqlprovider.exception.PersistenceException;
import org.jspecify.annotations.Nullable;

/** A method of {@link SqlSessionManager} needs a managed session, and the thread has none. */
public class SqlSessionException extends PersistenceException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with no message. */
    public SqlSessionException() {}

    /** Creates an exception with a message. */
    public SqlSessionException(@Nullable String message) {
        super(message);
    }

    /** Creates an exception with a message and its cause. */
    public SqlSessionException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Creates an exception that takes its message from its cause. */
    public SqlSessionException(@Nullable Throwable cause) {
        super(cause);
    }
}
