package io.sqlprovider.plus.toolkit;

import io.sqlprovider.exception.PersistenceException;
import org.jspecify.annotations.Nullable;

/** A wrapper, a service or a helper was used in a way that cannot work. */
public class MybatisPlusException extends PersistenceException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with a message. */
    public MybatisPlusException(@Nullable String message) {
        super(message);
    }

    /** Creates an exception that takes its message from its cause. */
    public MybatisPlusException(@Nullable Throwable cause) {
        super(cause);
    }

    /** Creates an exception with a message and its cause. */
    public MybatisPlusException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
