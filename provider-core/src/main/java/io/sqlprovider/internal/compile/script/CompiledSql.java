package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/** A statement's compiled SQL. Thread-safe. */
public interface CompiledSql {
    RenderedSql render(@Nullable Object parameter);
}
