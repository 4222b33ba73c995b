package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ParameterMapping} on its way through the engine. Paging and interceptors move placeholders along with their
 * values, so the mapping is found again when the statement is prepared.
 *
 * @param owner holds the additional parameters that the mapping may name
 * @param source the parameter object or step that the value was read from
 * @param value what the engine was given. If it later has another, an interceptor has replaced it.
 */
record MappedValue(
        ParameterMapping mapping,
        BoundSql owner,
        @Nullable Object value,
        @Nullable Object source,
        Configuration configuration)
        implements Placeholder {
    @Override
    public ParameterDefinition definition() {
        TypeHandler<?> handler = mapping.getTypeHandler();
        if (handler instanceof EngineValue own) {
            return own.placeholder.definition();
        }
        return new ParameterDefinition(
                mapping.getProperty(),
                mapping.getMode(),
                mapping.getJavaType(),
                mapping.getJdbcType(),
                mapping.getJdbcTypeName(),
                mapping.getNumericScale(),
                handler == null ? null : handler.getClass(),
                mapping.getResultMapId());
    }

    @Override
    @SuppressWarnings("unchecked") // a handler that does not fit the value fails below, which says so
    public void bind(PreparedStatement statement, int index, @Nullable Object bound) throws SQLException {
        TypeHandler<Object> handler = (TypeHandler<Object>) Objects.requireNonNull(mapping.getTypeHandler());
        JdbcType type = bound == null && mapping.getJdbcType() == null
                ? configuration.getJdbcTypeForNull()
                : mapping.getJdbcType();
        try {
            handler.setParameter(statement, index, bound, type);
        } catch (ClassCastException e) {
            throw new TypeException(
                    handler.getClass().getName() + " could not bind the value of '" + mapping.getProperty() + "'.", e);
        }
    }

    @Override
    public TypeHandler<?> outHandler(Type property) {
        TypeHandler<?> handler = Objects.requireNonNull(mapping.getTypeHandler());
        return handler instanceof EngineValue own ? own.placeholder.outHandler(property) : handler;
    }
}
