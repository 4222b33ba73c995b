package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.RowBounds;

/** Holds the parts of one statement under the names by which plugins read and set them. */
public abstract class BaseStatementHandler implements StatementHandler {
    /** The statement's configuration. */
    protected final Configuration configuration;

    /** Runs other statements in the same session. */
    protected final Executor executor;

    /** The statement. */
    protected final MappedStatement mappedStatement;

    /** Which results are read. */
    protected final RowBounds rowBounds;

    /** Binds the values, inside any plugins. */
    protected final ParameterHandler parameterHandler;

    /** Reads the results, inside any plugins. */
    protected final ResultSetHandler resultSetHandler;

    /** The SQL to prepare. */
    protected BoundSql boundSql;

    BaseStatementHandler(
            Executor executor,
            MappedStatement mappedStatement,
            RowBounds rowBounds,
            ResultSetHandler resultSetHandler,
            StatementHandler engine) {
        this.configuration = mappedStatement.getConfiguration();
        this.executor = executor;
        this.mappedStatement = mappedStatement;
        this.rowBounds = rowBounds;
        this.parameterHandler = engine.getParameterHandler();
        this.resultSetHandler = resultSetHandler;
        this.boundSql = engine.getBoundSql();
    }

    @Override
    public BoundSql getBoundSql() {
        return boundSql;
    }

    @Override
    public ParameterHandler getParameterHandler() {
        return parameterHandler;
    }
}
