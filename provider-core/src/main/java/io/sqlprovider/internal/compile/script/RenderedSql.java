package io.sqlprovider.internal.compile.script;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The SQL of one call, with a placeholder and a value for each {@code ?}. Its arrays must not be changed. */
public final class RenderedSql {
    private final String sql;
    private final Placeholder[] placeholders;
    private final @Nullable Object[] values;
    private final @Nullable Object @Nullable [] variables;

    /** A bit for each of the first 64 values that is itself a variable, and so has no entry in {@link #variables}. */
    private final long variableBits;

    /** The arrays are of equal length. The value of an OUT parameter is null. */
    public RenderedSql(String sql, Placeholder[] placeholders, @Nullable Object[] values) {
        this(sql, placeholders, values, null, 0);
    }

    RenderedSql(
            String sql,
            Placeholder[] placeholders,
            @Nullable Object[] values,
            @Nullable Object @Nullable [] variables,
            long variableBits) {
        this.variables = variables;
        this.variableBits = variableBits;
        this.sql = sql;
        this.placeholders = placeholders;
        this.values = values;
    }

    /** Whether the path of this value starts at a variable, such as the item of a loop, and not at the parameter object. */
    public boolean startsAtVariable(int index) {
        return isVariable(index) || (variables != null && index < variables.length && variables[index] != null);
    }

    private boolean isVariable(int index) {
        return index < Long.SIZE && (variableBits >>> index & 1) != 0;
    }

    /** Returns what that variable held. */
    public @Nullable Object variable(int index) {
        Object held = isVariable(index) ? values[index] : Objects.requireNonNull(variables)[index];
        return held == RenderState.NULL ? null : held;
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
