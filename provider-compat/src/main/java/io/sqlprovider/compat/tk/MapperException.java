package io.sqlprovider.compat.tk;

import io.sqlprovider.exception.PersistenceException;

/** What a template or one of its helpers throws. */
public class MapperException extends PersistenceException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with no message. */
    public MapperException() {}

    /** Creates an exception with a message. */
    public MapperException(String message) {
        super(message);
    }

    /** Creates an exception with a message and a cause. */
    public MapperException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Creates an exception with a cause. */
    public MapperException(Throwable cause) {
        super(cause);
    }
}
