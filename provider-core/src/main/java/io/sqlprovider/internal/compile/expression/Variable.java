package io.sqlprovider.internal.compile.expression;

import org.jspecify.annotations.Nullable;

/** One use of a root name, resolved when its expression is compiled so that a call need not look the name up. */
@FunctionalInterface
public interface Variable {
    @Nullable
    Object get(Scope scope);
}
