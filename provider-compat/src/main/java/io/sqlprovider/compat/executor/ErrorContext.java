package io.sqlprovider.compat.executor;

import org.jspecify.annotations.Nullable;

/**
 * On MyBatis this collects words for the next error message, and plugins that bind values themselves add to it. Here an
 * error names its statement and file anyway, so the words are not kept.
 */
public final class ErrorContext {
    private static final ErrorContext INSTANCE = new ErrorContext();

    private ErrorContext() {}

    /** Returns the one instance. */
    public static ErrorContext instance() {
        return INSTANCE;
    }

    /** Takes the name of a file. */
    public ErrorContext resource(@Nullable String resource) {
        return this;
    }

    /** Takes what is being done. */
    public ErrorContext activity(@Nullable String activity) {
        return this;
    }

    /** Takes the id of what it is done to. */
    public ErrorContext object(@Nullable String object) {
        return this;
    }

    /** Takes the SQL. */
    public ErrorContext sql(@Nullable String sql) {
        return this;
    }

    /** Has nothing to forget. */
    public ErrorContext reset() {
        return this;
    }
}
