package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.internal.verify.ReadAhead;
import io.sqlprovider.internal.verify.Verifier;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.ManagedTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.Transaction;
import io.sqlprovider.session.TransactionFactory;
import io.sqlprovider.session.TransactionIsolationLevel;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine's {@link SqlSessionFactory}. */
final class SessionFactory implements HostedFactory {
    private final Engine engine;
    private final Map<Class<?>, MapperType> mapperTypes = new ConcurrentHashMap<>();

    SessionFactory(Engine engine) {
        this.engine = engine;
    }

    @Override
    public Engine engine() {
        return engine;
    }

    /** Throws unless the interface is a registered mapper. */
    MapperType mapperType(Class<?> type) {
        MapperType known = mapperTypes.get(type);
        if (known != null) {
            return known;
        }
        if (!engine.configuration().hasMapper(type)) {
            engine.snapshot().requireMapper(type);
        }
        MapperType made = new MapperType(type);
        return Objects.requireNonNullElse(mapperTypes.putIfAbsent(type, made), made);
    }

    /** Returns a mapper whose calls go to a session, which may be of a class that the application wrote. */
    <T> T mapper(Class<T> type, SqlSession session) {
        if (session instanceof ScopedSqlSession) {
            return session.getMapper(type);
        }
        MapperType mapper = mapperType(type);
        return type.cast(mapper.newProxy(new MapperProxy(new ForwardingTarget(engine, session), mapper)));
    }

    @Override
    public List<Finding> compile() {
        return engine.snapshot().compileAll();
    }

    @Override
    public SqlSession scoped(SessionScope scope, ExecutorType executor) {
        return new ScopedSqlSession(this, scope, executor);
    }

    @Override
    public Session openHostedSession(boolean autoCommit) {
        return openHostedSession(null, autoCommit);
    }

    @Override
    public Session openHostedSession(Transaction transaction, SessionScope scope) {
        return new Session(this, transaction, false, scope);
    }

    private Session openHostedSession(@Nullable TransactionIsolationLevel level, boolean autoCommit) {
        Environment environment = getConfiguration().getEnvironment();
        if (environment == null) {
            throw new BuilderException(
                    "The configuration has no environment, so there is no database to open a session on.");
        }
        return new Session(
                this,
                environment.getTransactionFactory().newTransaction(environment.getDataSource(), level, autoCommit),
                autoCommit);
    }

    private ExecutorType defaultExecutor() {
        return getConfiguration().getDefaultExecutorType();
    }

    @Override
    public SqlSession openSession() {
        return openSession(false);
    }

    @Override
    public SqlSession openSession(boolean autoCommit) {
        return openSession(defaultExecutor(), autoCommit);
    }

    @Override
    public SqlSession openSession(Connection connection) {
        return openSession(defaultExecutor(), connection);
    }

    @Override
    public SqlSession openSession(TransactionIsolationLevel level) {
        return openSession(defaultExecutor(), level);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType) {
        return openSession(executorType, false);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, boolean autoCommit) {
        return new OwnedSqlSession(this, openHostedSession(null, autoCommit), executorType);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, TransactionIsolationLevel level) {
        return new OwnedSqlSession(this, openHostedSession(level, false), executorType);
    }

    @Override
    public SqlSession openSession(ExecutorType executorType, Connection connection) {
        Environment environment = getConfiguration().getEnvironment();
        TransactionFactory transactions =
                environment == null ? new ManagedTransactionFactory() : environment.getTransactionFactory();
        try {
            Session session = new Session(this, transactions.newTransaction(connection), connection.getAutoCommit());
            session.runner().shareWithApplication();
            session.cache().connectionSupplied();
            return new OwnedSqlSession(this, session, executorType);
        } catch (SQLException e) {
            throw Failures.of("No session could be opened on the connection: ", e);
        }
    }

    @Override
    public Configuration getConfiguration() {
        return engine.configuration();
    }

    @Override
    public Report verify() {
        try (ReadAhead classes = new ReadAhead()) {
            return new Verifier(engine.snapshot(classes::offer)).check(classes);
        }
    }

    @Override
    public Report verifyAgainstDatabase() {
        return verifyAgainstDatabase(true);
    }

    @Override
    public Report verifyAgainstDatabase(boolean callProviders) {
        try (ReadAhead classes = new ReadAhead()) {
            return new Verifier(engine.snapshot(classes::offer)).checkAgainstDatabase(classes, callProviders);
        }
    }

    @Override
    public <T> BoundSql render(Class<T> mapperType, Consumer<? super T> call) {
        DryRun dryRun = new DryRun();
        try (SqlSession session = new OwnedSqlSession(this, new Session(this, dryRun, true), ExecutorType.SIMPLE)) {
            T mapper = session.getMapper(mapperType);
            return dryRun.capture(() -> call.accept(mapper));
        }
    }
}
