package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.MappedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Passes a call through the interceptors and then to a {@link Runner}. Each instance is the {@link Invocation} that one
 * interceptor gets.
 */
final class InterceptorChain implements Invocation {
    private final Call call;
    private final Kind kind;
    private final int next;
    private final Runner runner;

    private InterceptorChain(Call call, Kind kind, int next, Runner runner) {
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
            return checked(new InterceptorChain(call, kind, 0, last).proceed(), kind);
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
            return interceptors.get(next).intercept(new InterceptorChain(call, kind, next + 1, runner));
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
        return new InterceptorChain(call.withParameter(parameter), kind, next, runner);
    }

    @Override
    public BoundSql boundSql() {
        return call.boundSql();
    }

    @Override
    public Invocation withRewrite(UnaryOperator<BoundSql> rewrite) {
        return new InterceptorChain(call.withRewrite(rewrite), kind, next, runner);
    }

    @Override
    public Source source() {
        return call.source();
    }

    /** The end of the chain. */
    interface Runner {
        Object run(Call call) throws SQLException;
    }
}
