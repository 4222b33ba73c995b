package io.sqlprovider.session;

import java.io.Closeable;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit of work on one connection. It is not thread-safe, and whoever opens it closes it. A statement is named by its
 * full id, or by its short one where that is unique.
 */
public interface SqlSession extends Closeable {
    /** Returns the only result of a select, or null when there is none. */
    default <T> @Nullable T selectOne(String statement) {
        return selectOne(statement, null);
    }

    /** Returns the only result of a select, or null when there is none. */
    <T> @Nullable T selectOne(String statement, @Nullable Object parameter);

    /** Returns all results of a select. */
    default <E> List<E> selectList(String statement) {
        return selectList(statement, null);
    }

    /** Returns all results of a select. */
    default <E> List<E> selectList(String statement, @Nullable Object parameter) {
        return selectList(statement, parameter, RowBounds.DEFAULT);
    }

    /** Returns the results of a select that lie within the bounds. */
    <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds);

    /** Returns the results of a select, keyed by their property {@code mapKey}. */
    default <K, V> Map<K, V> selectMap(String statement, String mapKey) {
        return selectMap(statement, null, mapKey);
    }

    /** Returns the results of a select, keyed by their property {@code mapKey}. */
    default <K, V> Map<K, V> selectMap(String statement, @Nullable Object parameter, String mapKey) {
        return selectMap(statement, parameter, mapKey, RowBounds.DEFAULT);
    }

    /** Returns the results that lie within the bounds, keyed by their property {@code mapKey}. */
    <K, V> Map<K, V> selectMap(String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds);

    /** Streams the results of a select. */
    default <T> Cursor<T> selectCursor(String statement) {
        return selectCursor(statement, null);
    }

    /** Streams the results of a select. */
    default <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter) {
        return selectCursor(statement, parameter, RowBounds.DEFAULT);
    }

    /** Streams the results of a select that lie within the bounds. */
    <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter, RowBounds rowBounds);

    /** Streams the results of a select to a handler. */
    default <T> void select(String statement, ResultHandler<T> handler) {
        select(statement, null, handler);
    }

    /** Streams the results of a select to a handler. */
    default <T> void select(String statement, @Nullable Object parameter, ResultHandler<T> handler) {
        select(statement, parameter, RowBounds.DEFAULT, handler);
    }

    /** Streams the results of a select that lie within the bounds to a handler. */
    <T> void select(String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler<T> handler);

    /** Runs an insert, as {@link #update(String, Object)} does. */
    default int insert(String statement) {
        return update(statement, null);
    }

    /** Runs an insert, as {@link #update(String, Object)} does. */
    default int insert(String statement, @Nullable Object parameter) {
        return update(statement, parameter);
    }

    /** Runs an update, as {@link #update(String, Object)} does. */
    default int update(String statement) {
        return update(statement, null);
    }

    /** Runs a write and returns the rows it changed. A write that joins a batch returns a large negative number. */
    int update(String statement, @Nullable Object parameter);

    /** Runs a delete, as {@link #update(String, Object)} does. */
    default int delete(String statement) {
        return update(statement, null);
    }

    /** Runs a delete, as {@link #update(String, Object)} does. */
    default int delete(String statement, @Nullable Object parameter) {
        return update(statement, parameter);
    }

    /**
     * Sends the pending batch and commits. On a connection that the application holds too, it commits only if this session
     * has written anything.
     */
    default void commit() {
        commit(false);
    }

    /** Sends the pending batch and commits: with {@code force}, even if this session has written nothing. */
    void commit(boolean force);

    /**
     * Drops the pending batch and rolls back. On a connection that the application holds too, it rolls back only if this
     * session has written anything.
     */
    default void rollback() {
        rollback(false);
    }

    /** Drops the pending batch and rolls back: with {@code force}, even if this session has written nothing. */
    void rollback(boolean force);

    /** Sends the pending batch, and returns what each of its statements did. */
    List<BatchResult> flushStatements();

    /** Closes open cursors, rolls back uncommitted writes and gives the connection back. */
    @Override
    void close();

    /** Forgets the results that this session has read. */
    void clearCache();

    /** Returns the factory's live configuration. */
    Configuration getConfiguration();

    /** Returns a mapper whose calls run in this session. */
    <T> T getMapper(Class<T> type);

    /** Returns this session's connection, which the caller must not close. */
    Connection getConnection();
}
