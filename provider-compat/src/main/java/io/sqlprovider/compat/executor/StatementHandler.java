package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.session.ResultHandler;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes one statement through JDBC. Plugins can intercept {@link #prepare}, {@link #query} and {@link #update}.
 * Applications do not implement it, and it may gain methods.
 */
public interface StatementHandler {
    /** Opens the JDBC statement for {@link #getBoundSql}. {@code transactionTimeout} is in seconds. */
    Statement prepare(Connection connection, @Nullable Integer transactionTimeout) throws SQLException;

    /** Executes a write, or adds it to the batch, and returns its row count. */
    int update(Statement statement) throws SQLException;

    /** Executes a select and reads its results. With a handler, that gets them, and the list is empty. */
    <E> List<E> query(Statement statement, @Nullable ResultHandler<?> handler) throws SQLException;

    /** Returns the SQL, after paging. */
    BoundSql getBoundSql();

    /** Returns what binds the values. */
    ParameterHandler getParameterHandler();
}
