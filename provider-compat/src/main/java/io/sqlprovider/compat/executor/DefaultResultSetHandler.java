package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.RowBounds;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The {@link ResultSetHandler} behind all plugins. It is public so that plugins can cast to it and read its fields. */
@SuppressWarnings("UnusedVariable") // read by plugins
public class DefaultResultSetHandler implements ResultSetHandler {
    // Plugins read and set these fields by name.
    private final Executor executor;
    private final Configuration configuration;
    private final MappedStatement mappedStatement;
    private final RowBounds rowBounds;
    private final ParameterHandler parameterHandler;
    private final BoundSql boundSql;
    private final ResultSetHandler engine;

    /** Only the engine makes one. {@code engine} does the reading. */
    public DefaultResultSetHandler(
            Executor executor,
            MappedStatement mappedStatement,
            ParameterHandler parameterHandler,
            BoundSql boundSql,
            RowBounds rowBounds,
            ResultSetHandler engine) {
        this.executor = executor;
        this.configuration = mappedStatement.getConfiguration();
        this.mappedStatement = mappedStatement;
        this.rowBounds = rowBounds;
        this.parameterHandler = parameterHandler;
        this.boundSql = boundSql;
        this.engine = engine;
    }

    /** Returns which results are read. */
    public RowBounds getRowBounds() {
        return rowBounds;
    }

    @Override
    public <E> List<E> handleResultSets(Statement statement) throws SQLException {
        return engine.handleResultSets(statement);
    }
}
