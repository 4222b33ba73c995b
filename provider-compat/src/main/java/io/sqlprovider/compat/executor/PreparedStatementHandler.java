package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code delegate} of a {@link RoutingStatementHandler}, for every type of statement. */
public class PreparedStatementHandler extends BaseStatementHandler {
    private final StatementHandler engine;

    /** Only the engine makes one. {@code engine} gives the SQL and takes the steps. */
    public PreparedStatementHandler(
            Executor executor,
            MappedStatement mappedStatement,
            RowBounds rowBounds,
            ResultSetHandler resultSetHandler,
            StatementHandler engine) {
        super(executor, mappedStatement, rowBounds, resultSetHandler, engine);
        this.engine = engine;
    }

    @Override
    public Statement prepare(Connection connection, @Nullable Integer transactionTimeout) throws SQLException {
        return engine.prepare(connection, transactionTimeout);
    }

    @Override
    public int update(Statement statement) throws SQLException {
        return engine.update(statement);
    }

    @Override
    public <E> List<E> query(Statement statement, @Nullable ResultHandler<?> handler) throws SQLException {
        return engine.query(statement, handler);
    }
}
