package io.sqlprovider.compat.session;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.TransactionIsolationLevel;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.verify.Report;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A factory and a thread-safe session in one. Between {@link #startManagedSession()} and {@link #close}, a thread's calls run
 * in one session, which the thread commits. At other times each call runs in a session of its own, and is committed at once.
 */
public final class SqlSessionManager implements SqlSessionFactory, SqlSession {
    private final SqlSessionFactory factory;

    @SuppressWarnings("ThreadLocalUsage") // each manager has its own session for a thread, and close() removes it
    private final ThreadLocal<@Nullable SqlSession> managed = new ThreadLocal<>();

    private SqlSessionManager(SqlSessionFactory factory) {
        this.factory = factory;
    }

    /** Returns a manager for a factory. */
    public static SqlSessionManager newInstance(SqlSessionFactory factory) {
        return new SqlSessionManager(factory);
    }

    /** Returns a manager for a configuration file's default environment. */
    public static SqlSessionManager newInstance(Reader xml) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml));
    }

    /** Returns a manager for one of a configuration file's environments. */
    public static SqlSessionManager newInstance(Reader xml, @Nullable String environment) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml, environment));
    }

    /** Returns a manager for a configuration file, with variables that win over the file's own. */
    public static SqlSessionManager newInstance(Reader xml, @Nullable Properties variables) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml, variables));
    }

    /** Returns a manager for a configuration file's default environment. */
    public static SqlSessionManager newInstance(InputStream xml) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml));
    }

    /** Returns a manager for one of a configuration file's environments. */
    public static SqlSessionManager newInstance(InputStream xml, @Nullable String environment) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml, environment));
    }

    /** Returns a manager for a configuration file, with variables that win over the file's own. */
    public static SqlSessionManager newInstance(InputStream xml, @Nullable Properties variables) {
        return newInstance(new SqlSessionFactoryBuilder().build(xml, variables));
    }

    /** Starts this thread's session with the default settings. */
    public void startManagedSession() {
        managed.set(openSession());
    }

    /** Starts this thread's session that may commit each statement at once. */
    public void startManagedSession(boolean autoCommit) {
        managed.set(openSession(autoCommit));
    }

    /** Starts this thread's session on a connection. */
    public void startManagedSession(Connection connection) {
        managed.set(openSession(connection));
    }

    /** Starts this thread's session at an isolation level. */
    public void startManagedSession(TransactionIsolationLevel level) {
        managed.set(openSession(level));
    }

    /** Starts this thread's session with an executor. */
    public void startManagedSession(ExecutorType executorType) {
        managed.set(openSession(executorType));
    }

    /** Starts this thread's session with an executor, that may commit each statement at once. */
    public void startManagedSession(ExecutorType executorType, boolean autoCommit) {
        managed.set(openSession(executorType, autoCommit));
    }

    /** Starts this thread's session with an executor, at an isolation level. */
    public void startManagedSession(ExecutorType executorType, TransactionIsolationLevel level) {
        managed.set(openSession(executorType, level));
    }

    /** Starts this thread's session with an executor, on a connection. */
    public void startManagedSession(ExecutorType executorType, Connection connection) {
        managed.set(openSession(executorType, connection));
    }

    /** Returns whether this thread has a managed session. */
    public boolean isManagedSessionStarted() {
        return managed.get() != null;
    }

    @Override
    public SqlSession openSession() {
        return factory.openSession();
    }

    @Override
    public SqlSession openSession(boolean autoCommit) {
        return factory.openSession(autoCommit);
    }

    @Override
    public SqlSession openSession(Connection connection) {
        return factory.openSession(connection);
    }

    @Override
    public SqlSession openSession(TransactionIsolationLevel level) {
        return factory.openSession(level);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType) {
        return factory.openSession(executorType);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, boolean autoCommit) {
        return factory.openSession(executorType, autoCommit);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, TransactionIsolationLevel level) {
        return factory.openSession(executorType, level);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, Connection connection) {
        return factory.openSession(executorType, connection);
    }

    @Override
    public Configuration getConfiguration() {
        return factory.getConfiguration();
    }

    @Override
    public Report verify() {
        return factory.verify();
    }

    @Override
    public Report verifyAgainstDatabase() {
        return factory.verifyAgainstDatabase();
    }

    @Override
    public Report verifyAgainstDatabase(boolean callProviders) {
        return factory.verifyAgainstDatabase(callProviders);
    }

    @Override
    public <T> BoundSql render(Class<T> mapperType, Consumer<? super T> call) {
        return factory.render(mapperType, call);
    }

    @Override
    public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
        return this.<@Nullable T>call(session -> session.selectOne(statement, parameter));
    }

    @Override
    public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return call(session -> session.selectList(statement, parameter, rowBounds));
    }

    @Override
    public <K, V> Map<K, V> selectMap(
            String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
        return call(session -> session.selectMap(statement, parameter, mapKey, rowBounds));
    }

    @Override
    public <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return call(session -> session.selectCursor(statement, parameter, rowBounds));
    }

    @Override
    public int update(String statement, @Nullable Object parameter) {
        return call(session -> session.update(statement, parameter));
    }

    @Override
    public <T> void select(
            String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler<T> handler) {
        call(session -> {
            session.select(statement, parameter, rowBounds, handler);
            return handler;
        });
    }

    @Override
    public <T> T getMapper(Class<T> type) {
        return getConfiguration().getMapper(type, this);
    }

    @Override
    public Connection getConnection() {
        return managedSession("getConnection").getConnection();
    }

    @Override
    public List<BatchResult> flushStatements() {
        return managedSession("flushStatements").flushStatements();
    }

    @Override
    public void clearCache() {
        managedSession("clearCache").clearCache();
    }

    @Override
    public void commit(boolean force) {
        managedSession("commit").commit(force);
    }

    @Override
    public void rollback(boolean force) {
        managedSession("rollback").rollback(force);
    }

    /** Closes this thread's managed session, which rolls back what it has not committed. */
    @Override
    public void close() {
        SqlSession session = managedSession("close");
        managed.remove();
        session.close();
    }

    private SqlSession managedSession(String method) {
        SqlSession session = managed.get();
        if (session == null) {
            throw new SqlSessionException(
                    method + "() needs a managed session, and this thread has none. Call startManagedSession() first.");
        }
        return session;
    }

    private <R extends @Nullable Object> R call(Function<SqlSession, R> work) {
        SqlSession current = managed.get();
        if (current != null) {
            return work.apply(current);
        }
        try (SqlSession own = openSession()) {
            R result = work.apply(own);
            own.commit();
            return result;
        }
    }
}
