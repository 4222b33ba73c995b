package io.sqlprovider.compat.logging;

import org.jspecify.annotations.Nullable;

/** A logger from {@link LogFactory}. New code uses SLF4J itself. */
public interface Log {
    /** Returns whether {@link #debug} writes anything. */
    boolean isDebugEnabled();

    /** Returns whether {@link #trace} writes anything. */
    boolean isTraceEnabled();

    /** Logs a message at the level TRACE. */
    void trace(@Nullable String message);

    /** Logs a message at the level DEBUG. */
    void debug(@Nullable String message);

    /** Logs a message at the level WARN. */
    void warn(@Nullable String message);

    /** Logs a message at the level ERROR. */
    void error(@Nullable String message);

    /** Logs a message and a stack trace at the level ERROR. */
    void error(@Nullable String message, @Nullable Throwable failure);
}
