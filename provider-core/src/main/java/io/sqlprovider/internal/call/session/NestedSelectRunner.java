package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.session.RowBounds;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the nested selects of one call in that call's session. */
record NestedSelectRunner(Session session, Call outer) implements NestedSelects {

    @Override
    public List<@Nullable Object> select(String statement, @Nullable Object parameter) {
        return session.selects().list(call(statement, parameter));
    }

    @Override
    public void select(String statement, @Nullable Object parameter, Consumer<List<@Nullable Object>> receiver) {
        session.selects().list(call(statement, parameter), receiver);
    }

    @Override
    public Supplier<List<@Nullable Object>> later(String statement, @Nullable Object parameter) {
        Call call = call(statement, parameter);
        Thread owner = Thread.currentThread();
        SessionScope scope = session.scope();
        // Held weakly, so that a long-lived result does not keep its session and connection from being collected.
        WeakReference<Session> first = new WeakReference<>(session);
        return () -> {
            Session same = Thread.currentThread() == owner ? first.get() : null;
            try {
                if (same != null && same.waitsForCursors()) {
                    // If its cursor has been dropped, another thread may close the session at any moment.
                    synchronized (same) {
                        return listIn(same, scope, call);
                    }
                }
                return listIn(same, scope, call);
            } catch (PersistenceException e) {
                throw scope.translate(e);
            }
        };
    }

    private static List<@Nullable Object> listIn(@Nullable Session first, SessionScope scope, Call call) {
        if (first != null && !first.isClosed()) {
            return first.selects().list(call);
        }
        Session acquired = (Session) scope.acquire();
        boolean succeeded = false;
        try {
            List<@Nullable Object> results = acquired.selects().list(call.because(EngineCall.Reason.HELPER));
            succeeded = true;
            return results;
        } finally {
            scope.release(acquired, succeeded);
        }
    }

    private Call call(String statement, @Nullable Object parameter) {
        return new Call(outer.plan().snapshot().statement(statement), parameter, RowBounds.DEFAULT, outer.executor())
                .because(EngineCall.Reason.NESTED);
    }
}
