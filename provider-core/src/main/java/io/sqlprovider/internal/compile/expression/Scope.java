package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.exception.BuilderException;
import org.jspecify.annotations.Nullable;

/** The names that an expression can read during one call. Whatever it throws leaves the expression unchanged. */
public interface Scope {
    @Nullable
    Object get(String name);

    /** Whether a property or an element of null is null, with all that follows it, rather than an error. */
    default boolean readsThroughNull() {
        return false;
    }

    /** Takes an assignment such as {@code total = 1}, which later expressions and parameters of the call then see. */
    default void set(String name, @Nullable Object value) {
        throw new BuilderException("An expression cannot assign to '" + name + "' here. To compare, write ==.");
    }
}
