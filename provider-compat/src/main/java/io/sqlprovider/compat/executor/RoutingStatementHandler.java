package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.session.ResultHandler;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link StatementHandler} behind all plugins. They reach the statement's parts through its field {@code delegate}. */
public class RoutingStatementHandler implements StatementHandler {
    private final StatementHandler delegate;

    /** Only the engine makes one. */
    public RoutingStatementHandler(StatementHandler delegate) {
        this.delegate = delegate;
    }

    @Override
    public Statement prepare(Connection connection, @Nullable Integer transactionTimeout) throws SQLException {
        return delegate.prepare(connection, transactionTimeout);
    }

    @Override
    public int update(Statement statement) throws SQLException {
        return delegate.update(statement);
    }

    @Override
    public <E> List<E> query(Statement statement, @Nullable ResultHandler<?> handler) throws SQLException {
        return delegate.query(statement, handler);
    }

    @Override
    public BoundSql getBoundSql() {
        return delegate.getBoundSql();
    }

    @Override
    public ParameterHandler getParameterHandler() {
        return delegate.getParameterHandler();
    }
}
