package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/** The SQL of one call, with a placeholder and a value for each {@code ?}. Its arrays must not be changed. */
public final class RenderedSql {
    private final String sql;
    private final Placeholder[] placeholders;
    private final @Nullable Object[] values;

    /** The arrays are of equal length. The value of an OUT parameter is null. */
    public RenderedSql(String sql, Placeholder[] placeholders, @Nullable Object[] values) {
        this.sql = sql;
        this.placeholders = placeholders;
        this.values = values;
    }

    public String sql() {
        return sql;
    }

    public Placeholder[] placeholders() {
        return placeholders;
    }

    public @Nullable Object[] values() {
        return values;
    }
}
