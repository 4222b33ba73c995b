package io.sqlprovider.compat.plugin;

import io.sqlprovider.exception.PersistenceException;
import org.jspecify.annotations.Nullable;

/** A plugin is declared wrongly, or asks for something that cannot be intercepted. */
public class PluginException extends PersistenceException {
    private static final long serialVersionUID = 1L;

    /** Creates one with no message. */
    public PluginException() {}

    /** Creates one with a message. */
    public PluginException(@Nullable String message) {
        super(message);
    }

    /** Creates one with a message and a cause. */
    public PluginException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Creates one with a cause. */
    public PluginException(@Nullable Throwable cause) {
        super(cause);
    }
}
