package io.sqlprovider.compat.executor;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.Transaction;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements in the session of the call that a plugin intercepts. Plugins can intercept {@link #update} and both
 * forms of {@code query}. Applications do not implement it, and it may gain methods.
 */
public interface Executor {
    /** Stands for "return the results". */
    @Nullable
    ResultHandler<?> NO_RESULT_HANDLER = null;

    /** Runs an insert, update or delete, and returns its row count. */
    int update(MappedStatement statement, @Nullable Object parameter) throws SQLException;

    /** Runs a select. With a handler, that gets the results, and the list is empty. */
    <E> List<E> query(
            MappedStatement statement, @Nullable Object parameter, RowBounds bounds, @Nullable ResultHandler<?> handler)
            throws SQLException;

    /** Runs a select with this SQL in place of the statement's own. */
    <E> List<E> query(
            MappedStatement statement,
            @Nullable Object parameter,
            RowBounds bounds,
            @Nullable ResultHandler<?> handler,
            CacheKey key,
            BoundSql sql)
            throws SQLException;

    /** Returns the key for the six-argument {@code query}. */
    CacheKey createCacheKey(MappedStatement statement, @Nullable Object parameter, RowBounds bounds, BoundSql sql);

    /** Sends the session's batch. */
    List<BatchResult> flushStatements() throws SQLException;

    /** Empties the session's local cache. */
    void clearLocalCache();

    /** Returns the way to the session's connection. Only the session can commit, roll back or close. */
    Transaction getTransaction();
}
