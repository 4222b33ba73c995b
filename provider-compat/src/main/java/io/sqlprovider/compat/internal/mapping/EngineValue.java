package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.template.WritePart;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Rendering}, and the engine's way to bind it. It is the type handler of that value's
 * {@link ParameterMapping}, so it goes wherever a plugin takes the mapping.
 */
final class EngineValue implements TypeHandler<Object> {
    /** Plugins know MyBatis's prefix of loop items, and some copy only the additional parameters that have it. */
    private static final String PREFIX = "__frch_";

    final Rendering rendering;
    final int index;
    final Placeholder placeholder;

    /** The path under which plugins find the value. */
    final String name;

    /** The additional parameter at which that path starts, or null if it starts at the parameter object. */
    private final @Nullable String variable;

    /**
     * Names a value.
     *
     * @param path where a composer says that the value is, or null
     * @param replaced whether the value is an interceptor's, and not what its path gives
     */
    EngineValue(Rendering rendering, int index, @Nullable String path, boolean replaced, ValueLookup lookup) {
        RenderedSql sql = rendering.rendered();
        this.rendering = rendering;
        this.index = index;
        this.placeholder = sql.placeholders()[index];
        String property = placeholder.definition().property();
        if (path != null) {
            this.variable = null;
            this.name = path;
        } else if (replaced || (property.isEmpty() && !rendering.isComposed())) {
            this.variable = PREFIX + "added_" + index;
            this.name = variable;
        } else if (sql.startsAtVariable(index)) {
            String root = PropertyPath.parse(property).name(0);
            this.variable = PREFIX + root + "_" + index;
            this.name = variable + property.substring(root.length());
        } else if (!property.isEmpty()
                && (!rendering.isComposed() || lookup.holds(rendering.renderedFrom(), property, value()))) {
            this.variable = null;
            this.name = property;
        } else if (rendering.renderedFrom() instanceof WritePart part
                && part.entities().size() == 1
                && lookup.holds(part.entities().get(0), property, value())) {
            // The parameter object may be a list of this one entity.
            this.variable = property;
            this.name = property;
        } else {
            this.variable = PREFIX + "value_" + index;
            this.name = property.isEmpty() ? variable : variable + "." + property;
        }
    }

    /** The value as it was when the SQL was rendered. */
    @Nullable
    Object value() {
        return rendering.rendered().values()[index];
    }

    /** Adds this value's mapping, and its additional parameter if it needs one. */
    ParameterMapping addTo(BoundSql bound, Configuration configuration) {
        if (variable != null) {
            bound.getAdditionalParameters().put(variable, variableValue());
        }
        ParameterDefinition definition = placeholder.definition();
        Object value = value();
        Class<?> javaType =
                definition.javaType() != null ? definition.javaType() : value != null ? value.getClass() : Object.class;
        ParameterMapping mapping = new ParameterMapping.Builder(configuration, name, this)
                .mode(definition.mode())
                .javaType(javaType)
                .jdbcType(definition.jdbcType())
                .jdbcTypeName(definition.jdbcTypeName())
                .numericScale(definition.numericScale())
                .resultMapId(definition.resultMap())
                .build();
        bound.getParameterMappings().add(mapping);
        return mapping;
    }

    private @Nullable Object variableValue() {
        if (rendering.rendered().startsAtVariable(index)) {
            return rendering.rendered().variable(index);
        }
        String property = placeholder.definition().property();
        if (name.equals(variable)) {
            return value();
        }
        Map<String, @Nullable Object> owner = new HashMap<>();
        PropertyPath.parse(property).set(owner, value(), type -> new HashMap<>());
        return owner;
    }

    /** Reads the value of a script again. */
    @SuppressWarnings("ReferenceEquality") // a lone argument may be bound whole, whatever the path says
    @Nullable
    Object readAgain(@Nullable Object parameter, ValueLookup lookup) {
        if (variable == null) {
            return value() == rendering.renderedFrom() && value() != null ? parameter : lookup.read(parameter, name);
        }
        if (!rendering.rendered().startsAtVariable(index)) {
            return value();
        }
        PropertyPath path = PropertyPath.parse(name);
        return path.get(rendering.rendered().variable(index), 1, path.length());
    }

    @Override
    public void setParameter(
            PreparedStatement statement, int position, @Nullable Object value, @Nullable JdbcType jdbcType)
            throws SQLException {
        placeholder.bind(statement, position, value);
    }

    @Override
    public @Nullable Object getResult(ResultSet rows, String column) throws SQLException {
        return placeholder.outHandler(Object.class).getResult(rows, column);
    }

    @Override
    public @Nullable Object getResult(ResultSet rows, int column) throws SQLException {
        return placeholder.outHandler(Object.class).getResult(rows, column);
    }

    @Override
    public @Nullable Object getResult(CallableStatement statement, int position) throws SQLException {
        return placeholder.outHandler(Object.class).getResult(statement, position);
    }
}
