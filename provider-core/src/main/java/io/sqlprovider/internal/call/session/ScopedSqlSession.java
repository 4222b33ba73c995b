package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.internal.compile.plan.ReturnValue;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.plan.WriteReturnType;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link SqlSession} whose every call runs in the session that a scope hands it. The scope ends transactions. */
class ScopedSqlSession implements SqlSession, MapperTarget {
    private final Engine engine;
    private final SessionFactory factory;
    private final SessionScope scope;
    private final ExecutorType executor;

    ScopedSqlSession(SessionFactory factory, SessionScope scope, ExecutorType executor) {
        this.engine = factory.engine();
        this.factory = factory;
        this.scope = scope;
        this.executor = executor;
    }

    @Override
    public final Engine engine() {
        return engine;
    }

    final SessionFactory factory() {
        return factory;
    }

    final SessionScope scope() {
        return scope;
    }

    final ExecutorType executor() {
        return executor;
    }

    final <R extends @Nullable Object> R run(Function<Session, R> work) {
        try {
            Session session = (Session) scope.acquire();
            boolean succeeded = false;
            try {
                R result = work.apply(session);
                succeeded = true;
                return result;
            } finally {
                scope.release(session, succeeded);
            }
        } catch (RuntimeException e) {
            engine.pageRequests().dropPending();
            throw e instanceof PersistenceException failure ? scope.translate(failure) : e;
        }
    }

    @Override
    public final @Nullable Object select(MethodPlan.Select select, @Nullable Object[] arguments) {
        return run(session -> SelectCalls.method(session, this, select, arguments));
    }

    @Override
    public final @Nullable Object write(MethodPlan.Write write, @Nullable Object[] arguments) {
        Call call =
                new Call(write.statement(), write.signature().parameterObject(arguments), RowBounds.DEFAULT, executor);
        int count = run(session -> Writes.run(session, call));
        return write.returned() == WriteReturnType.RESULT
                ? call.result()
                : write.returned().convert(count);
    }

    private Call call(String statement, @Nullable Object parameter, @Nullable RowBounds bounds) {
        StatementPlan plan = engine.snapshot().statement(statement);
        return new Call(plan, plan.parameterObject(parameter), bounds == null ? RowBounds.DEFAULT : bounds, executor);
    }

    /** The caller names the type of the results, and nothing can check that claim. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <R> R runAs(Function<Session, @Nullable Object> work) {
        return (R) run(work);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public final <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
        return runAs(session -> {
            Call call = call(statement, parameter, null);
            return ReturnValue.only(call.plan(), SelectCalls.list(session, call));
        });
    }

    @Override
    public final <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return runAs(session -> SelectCalls.list(session, call(statement, parameter, rowBounds)));
    }

    @Override
    public final <K, V> Map<K, V> selectMap(
            String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
        return runAs(session -> {
            Call call = call(statement, parameter, rowBounds);
            return ReturnValue.keyed(
                    call.plan(), SelectCalls.list(session, call), PropertyPath.parse(mapKey), Map.class);
        });
    }

    @Override
    public final <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return runAs(session -> {
            Call call = call(statement, parameter, rowBounds);
            return session.cursors().openForCaller(call, scope, SelectCalls.paging(session, call));
        });
    }

    @Override
    public final <T> void select(
            String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler<T> handler) {
        run(session -> {
            Call call = call(statement, parameter, rowBounds);
            ResultHandlerFeed.feed(session, call, scope, SelectCalls.paging(session, call), handler);
            return session;
        });
    }

    @Override
    public final int update(String statement, @Nullable Object parameter) {
        return run(session -> {
            Call call = call(statement, parameter, null);
            ForwardedCall.arriving(call);
            return Writes.run(session, call);
        });
    }

    @Override
    public final List<BatchResult> flushStatements() {
        return run(session -> {
            session.requireOpen();
            return session.work().flushOnRequest();
        });
    }

    @Override
    public final void clearCache() {
        run(session -> {
            session.selects().clearCache();
            return session;
        });
    }

    @Override
    public final Connection getConnection() {
        return run(session -> {
            session.requireOpen();
            try {
                Connection connection = session.connection();
                session.runner().shareWithApplication();
                session.cache().connectionExposed();
                return connection;
            } catch (SQLException e) {
                throw Failures.of("No connection could be had: ", e);
            }
        });
    }

    @Override
    public final Configuration getConfiguration() {
        return engine.configuration();
    }

    @Override
    @SuppressWarnings("unchecked") // the proxy is made for that interface
    public final <T> T getMapper(Class<T> type) {
        MapperType mapper = factory.mapperType(type);
        return (T) mapper.newProxy(new MapperProxy(this, mapper));
    }

    @Override
    public void commit(boolean force) {
        throw managed("commit");
    }

    @Override
    public void rollback(boolean force) {
        throw managed("roll back");
    }

    @Override
    public void close() {
        throw managed("close");
    }

    private static UnsupportedOperationException managed(String action) {
        return new UnsupportedOperationException(
                "You cannot " + action + " this session: the transaction manager does that.");
    }
}
