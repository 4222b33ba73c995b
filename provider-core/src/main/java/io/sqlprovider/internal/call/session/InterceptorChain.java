package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.page.Sort;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.MappedStatement;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Passes a call through the interceptors and then to a {@link Runner}. Each instance is the {@link Invocation} that one
 * interceptor gets.
 */
final class InterceptorChain implements EngineCall {
    private final Session session;
    private final Call call;
    private final Kind kind;
    private final int next;
    private final Runner runner;

    private InterceptorChain(Session session, Call call, Kind kind, int next, Runner runner) {
        this.session = session;
        this.call = call;
        this.kind = kind;
        this.next = next;
        this.runner = runner;
    }

    /** Returns the result, checked to be of the type that {@code kind} promises. */
    static Object run(Session session, Call call, Kind kind, Runner runner) {
        try {
            session.requireOpen();
            call.runIn(session);
            Runner last = session.transaction() instanceof DryRun dryRun ? dryRun : runner;
            if (call.plan().settings().interceptors().isEmpty()) {
                return last.run(call.forDatabase());
            }
            return checked(new InterceptorChain(session, call, kind, 0, last).proceed(), kind);
        } catch (SQLException | RuntimeException e) {
            throw call.plan().failure(e);
        }
    }

    private static Object checked(@Nullable Object result, Kind kind) {
        Class<?> promised =
                switch (kind) {
                    case LIST -> List.class;
                    case CURSOR -> Cursor.class;
                    case UPDATE -> Integer.class;
                };
        if (result == null || !promised.isInstance(result)) {
            throw new ExecutorException("An interceptor returned "
                    + (result == null ? "null" : "a " + result.getClass().getName()) + ", but a call of kind " + kind
                    + " must give a " + promised.getSimpleName() + ".");
        }
        return result;
    }

    @Override
    public @Nullable Object proceed() {
        List<Interceptor> interceptors = call.plan().settings().interceptors();
        if (next < interceptors.size()) {
            return interceptors.get(next).intercept(new InterceptorChain(session, call, kind, next + 1, runner));
        }
        try {
            // The database is chosen only now, since an interceptor may route the call.
            return runner.run(call.forDatabase());
        } catch (SQLException | RuntimeException e) {
            throw call.plan().failure(e);
        }
    }

    @Override
    public MappedStatement statement() {
        return call.plan();
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public @Nullable Object parameter() {
        return call.parameter();
    }

    @Override
    public Invocation withParameter(@Nullable Object parameter) {
        return new InterceptorChain(session, call.withParameter(parameter), kind, next, runner);
    }

    @Override
    public BoundSql boundSql() {
        return call.boundSql();
    }

    @Override
    public Invocation withRewrite(UnaryOperator<BoundSql> rewrite) {
        return new InterceptorChain(session, call.withRewrite(rewrite), kind, next, runner);
    }

    @Override
    public Source source() {
        return call.source();
    }

    @Override
    public StatementPlan plan() {
        return call.plan();
    }

    @Override
    public RowBounds bounds() {
        return call.bounds();
    }

    @Override
    public Reason reason() {
        return call.reason();
    }

    @Override
    public RenderedSql render(StatementPlan statement, @Nullable Object parameter) {
        return call.withStatement(statement, parameter, call.bounds()).renderPlan();
    }

    @Override
    public @Nullable Object proceed(StatementPlan statement, @Nullable Object parameter, RowBounds bounds) {
        boolean mayBePaged = kind != Kind.UPDATE && (call.reason() == Reason.CALLED || call.reason() == Reason.PAGED);
        Paging paging =
                mayBePaged ? session.factory().engine().pageRequests().takePending(statement, Sort.unsorted()) : null;
        if (paging != null && call.reason() == Reason.CALLED) {
            return PagedCall.list(session, ownCall(statement, parameter, bounds), paging);
        }
        return new InterceptorChain(session, call.withStatement(statement, parameter, bounds), kind, next, runner)
                .proceed();
    }

    @Override
    public List<@Nullable Object> select(StatementPlan statement, @Nullable Object parameter, RowBounds bounds) {
        return session.selects().list(ownCall(statement, parameter, bounds));
    }

    @Override
    public int write(StatementPlan statement, @Nullable Object parameter) {
        return Writes.run(session, ownCall(statement, parameter, RowBounds.DEFAULT));
    }

    private Call ownCall(StatementPlan statement, @Nullable Object parameter, RowBounds bounds) {
        return new Call(statement, parameter, bounds, call.executor()).because(Reason.MODULE);
    }

    @Override
    public Connection connection() throws SQLException {
        session.requireOpen();
        if (kind != Kind.UPDATE) {
            session.work().sendBatch();
        }
        return session.connection();
    }

    @Override
    public @Nullable Integer secondsLeft() throws SQLException {
        return session.transaction().getTimeout();
    }

    @Override
    public List<BatchResult> flush() {
        return session.work().flushOnRequest();
    }

    @Override
    public void clearLocalCache() {
        session.selects().clearCache();
    }

    /** The end of the chain. */
    interface Runner {
        Object run(Call call) throws SQLException;
    }
}
