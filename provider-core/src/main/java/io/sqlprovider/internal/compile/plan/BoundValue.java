package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.ParameterMapping;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.JdbcType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A placeholder with its value, as interceptors and tests see it. */
public final class BoundValue implements ParameterMapping {
    private final Placeholder placeholder;
    private final @Nullable Object value;

    private BoundValue(Placeholder placeholder, @Nullable Object value) {
        this.placeholder = placeholder;
        this.value = value;
    }

    public static BoundSql expose(RenderedSql rendered, @Nullable Object parameter) {
        List<ParameterMapping> mappings = new ArrayList<>(rendered.values().length);
        for (int i = 0; i < rendered.values().length; i++) {
            mappings.add(new BoundValue(rendered.placeholders()[i], rendered.values()[i]));
        }
        return new BoundSql(rendered.sql(), mappings, parameter);
    }

    /** The way back from {@link #expose}. Values that someone added are bound by {@code untyped}. */
    public static RenderedSql accept(BoundSql bound, Placeholder untyped) {
        List<ParameterMapping> mappings = bound.getParameterMappings();
        Placeholder[] placeholders = new Placeholder[mappings.size()];
        @Nullable Object[] values = new Object[mappings.size()];
        for (int i = 0; i < placeholders.length; i++) {
            placeholders[i] = mappings.get(i) instanceof BoundValue own ? own.placeholder : untyped;
            values[i] = mappings.get(i).getValue();
        }
        return new RenderedSql(bound.getSql(), placeholders, values);
    }

    @Override
    public String getProperty() {
        return placeholder.definition().property();
    }

    @Override
    public @Nullable Object getValue() {
        return value;
    }

    @Override
    public ParameterMode getMode() {
        return placeholder.definition().mode();
    }

    @Override
    public @Nullable JdbcType getJdbcType() {
        return placeholder.definition().jdbcType();
    }

    @Override
    public ParameterMapping withValue(@Nullable Object other) {
        return new BoundValue(placeholder, other);
    }
}
