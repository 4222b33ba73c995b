package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.exception.BuilderException;
import org.jspecify.annotations.Nullable;

/**
 * The names that an expression can read during one call. An exception that it throws passes through the expression
 * unwrapped.
 */
public interface Scope {
    @Nullable
    Object get(String name);

    /** Whether {@code a.b.c} and {@code a[0]} are null, rather than an error, when {@code a} is null. */
    default boolean readsThroughNull() {
        return false;
    }

    /** Takes an assignment such as {@code total = 1}, which later expressions and parameters of the call then see. */
    default void set(String name, @Nullable Object value) {
        throw new BuilderException("An expression cannot assign to '" + name + "' here. To compare, write ==.");
    }
}
