package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Binds the values of a {@link BoundSql}. A plugin makes one to run SQL of its own, such as a count. */
public class DefaultParameterHandler implements ParameterHandler {
    // Plugins read and set these fields by name.
    private final Configuration configuration;
    private final MappedStatement mappedStatement;
    private final @Nullable Object parameterObject;
    private final BoundSql boundSql;

    @SuppressWarnings("UnusedVariable") // read by plugins
    private final TypeHandlerRegistry typeHandlerRegistry;

    /** Creates a handler that takes the values from this parameter object. */
    public DefaultParameterHandler(
            MappedStatement mappedStatement, @Nullable Object parameterObject, BoundSql boundSql) {
        this.configuration = mappedStatement.getConfiguration();
        this.typeHandlerRegistry = configuration.getTypeHandlerRegistry();
        this.mappedStatement = mappedStatement;
        this.parameterObject = parameterObject;
        this.boundSql = boundSql;
    }

    @Override
    public @Nullable Object getParameterObject() {
        return parameterObject;
    }

    @Override
    public void setParameters(PreparedStatement statement) {
        RenderedSql sql = BoundSqls.accept(configuration, boundSql, parameterObject);
        try {
            for (int i = 0; i < sql.values().length; i++) {
                if (boundSql.getParameterMappings().get(i).getMode() != ParameterMode.OUT) {
                    sql.placeholders()[i].bind(statement, i + 1, sql.values()[i]);
                }
            }
        } catch (SQLException e) {
            throw new TypeException(
                    "Could not bind the values of " + mappedStatement.getId() + ": " + Failures.describe(e), e);
        }
    }
}
