package io.sqlprovider.spring;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.internal.failure.ExceptionTranslator;
import io.sqlprovider.spring.internal.transaction.TransactionScope;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.dao.support.PersistenceExceptionTranslator;

/**
 * A thread-safe {@link SqlSession} that runs each call in the thread's Spring transaction. Outside one, a call borrows a
 * connection, commits and gives it back. Failures arrive as Spring's {@code DataAccessException}s.
 *
 * <p>Templates of one factory may have different executors, and still share a transaction in call order. Spring ends
 * transactions, so {@code commit}, {@code rollback} and {@code close} throw {@link UnsupportedOperationException}.
 */
public class SqlSessionTemplate implements SqlSession, DisposableBean {
    private final SqlSessionFactory factory;
    private final ExecutorType executorType;
    private final @Nullable PersistenceExceptionTranslator translator;
    private final SqlSession ownCalls;

    /** For each further configuration that a subclass, or a factory of the application's own, has led to. */
    private final Map<Configuration, SqlSession> routedCalls = new ConcurrentHashMap<>();

    /** Creates a template with the configuration's default executor. */
    public SqlSessionTemplate(SqlSessionFactory factory) {
        this(factory, factory.getConfiguration().getDefaultExecutorType());
    }

    /** Creates a template whose calls use the given executor. */
    public SqlSessionTemplate(SqlSessionFactory factory, ExecutorType executorType) {
        this(factory, executorType, translatorFor(factory));
    }

    /** Creates a template with its own translator. With null, failures arrive as {@code PersistenceException}s. */
    public SqlSessionTemplate(
            SqlSessionFactory factory, ExecutorType executorType, @Nullable PersistenceExceptionTranslator translator) {
        this.factory = Objects.requireNonNull(factory, "factory");
        this.executorType = Objects.requireNonNull(executorType, "executorType");
        this.translator = translator;
        this.ownCalls = callsOn(factory.getConfiguration());
    }

    private SqlSession callsOn(Configuration configuration) {
        HostedFactory engine = HostedEngine.of(configuration).newFactory();
        return engine.scoped(
                new TransactionScope(engine, executorType, translator, SpringManagedTransactionFactory.class),
                executorType);
    }

    private SqlSession calls() {
        Configuration chosen = getSqlSessionFactory().getConfiguration();
        return chosen == ownCalls.getConfiguration() ? ownCalls : routedCalls.computeIfAbsent(chosen, this::callsOn);
    }

    private static PersistenceExceptionTranslator translatorFor(SqlSessionFactory factory) {
        Environment environment = factory.getConfiguration().getEnvironment();
        if (environment == null) {
            throw new IllegalArgumentException("The factory has no data source. Build it with SqlSessionFactoryBean.");
        }
        return new ExceptionTranslator(
                environment.getDataSource(), factory.getConfiguration().getDialect());
    }

    /** Returns the factory whose statements this template runs. Each call asks, so a subclass can choose a database. */
    public SqlSessionFactory getSqlSessionFactory() {
        return factory;
    }

    /** Returns the executor of this template's calls(). */
    public ExecutorType getExecutorType() {
        return executorType;
    }

    /** Returns what translates failures, or null when nothing does. */
    public @Nullable PersistenceExceptionTranslator getPersistenceExceptionTranslator() {
        return translator;
    }

    @Override
    public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
        return calls().selectOne(statement, parameter);
    }

    @Override
    public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return calls().selectList(statement, parameter, rowBounds);
    }

    @Override
    public <K, V> Map<K, V> selectMap(
            String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
        return calls().selectMap(statement, parameter, mapKey, rowBounds);
    }

    @Override
    public <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return calls().selectCursor(statement, parameter, rowBounds);
    }

    @Override
    public <T> void select(
            String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler<T> handler) {
        calls().select(statement, parameter, rowBounds, handler);
    }

    @Override
    public int update(String statement, @Nullable Object parameter) {
        return calls().update(statement, parameter);
    }

    @Override
    public List<BatchResult> flushStatements() {
        return calls().flushStatements();
    }

    @Override
    public void clearCache() {
        calls().clearCache();
    }

    @Override
    public Configuration getConfiguration() {
        return getSqlSessionFactory().getConfiguration();
    }

    /** Returns a thread-safe mapper. That of a subclass makes each call through the subclass's methods. */
    @Override
    public <T> T getMapper(Class<T> type) {
        boolean plain = getClass() == SqlSessionTemplate.class && factory instanceof HostedFactory;
        return plain ? ownCalls.getMapper(type) : getConfiguration().getMapper(type, this);
    }

    /** Returns the transaction's connection. Outside a transaction it has been given back already. */
    @Override
    public Connection getConnection() {
        return calls().getConnection();
    }

    @Override
    public void commit(boolean force) {
        calls().commit(force);
    }

    @Override
    public void rollback(boolean force) {
        calls().rollback(force);
    }

    @Override
    public void close() {
        calls().close();
    }

    /** Does nothing. It keeps Spring from calling {@link #close} on shutdown. */
    @Override
    public void destroy() {}
}
