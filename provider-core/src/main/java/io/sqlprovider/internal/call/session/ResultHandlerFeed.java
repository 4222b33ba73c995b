package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultContext;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.sql.StatementType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds the results of a select to a {@link ResultHandler}. */
final class ResultHandlerFeed<T> implements ResultContext<T> {
    private @Nullable T result;
    private int count;
    private boolean stopped;

    private ResultHandlerFeed() {}

    static <T> void feed(
            Session session, Call call, SessionScope scope, @Nullable Paging paging, ResultHandler<T> handler) {
        StatementPlan plan = call.plan();
        if (plan.settings().safeResultHandlerEnabled() && plan.results().isJoined() && !plan.isResultOrdered()) {
            throw new ExecutorException(plan + ": a ResultHandler needs the rows of each joined parent to be adjacent. "
                    + "Order by the parent and declare resultOrdered, or switch safeResultHandlerEnabled off.");
        }
        int resultMaps = plan.definition().resultMaps().size();
        if (resultMaps <= 1 && plan.getStatementType() != StatementType.CALLABLE && plan.getResultSets() == null) {
            try (Cursor<@Nullable Object> cursor = session.cursors().open(call, scope, paging)) {
                feedResultSet(cursor, handler, plan);
            }
            return;
        }
        // OUT parameters and further result sets come after the last row, so these are read whole.
        List<List<?>> outCursors = new ArrayList<>();
        List<@Nullable Object> results = session.selects().listForHandler(call, outCursors);
        for (Object each : resultMaps > 1 && plan.getResultSets() == null ? results : List.of(results)) {
            feedResultSet(each instanceof List<?> list ? list : Collections.singletonList(each), handler, plan);
        }
        outCursors.forEach(rows -> feedResultSet(rows, handler, plan));
    }

    /** As on MyBatis, each result set has its own count, and {@link #stop} ends only the current one. */
    private static <T> void feedResultSet(Iterable<?> results, ResultHandler<T> handler, StatementPlan plan) {
        new ResultHandlerFeed<T>().feed(results, handler, plan);
    }

    @SuppressWarnings("unchecked") // the handler's type argument is the caller's claim about the results
    private void feed(Iterable<?> results, ResultHandler<T> handler, StatementPlan plan) {
        for (Iterator<?> each = results.iterator(); !stopped && each.hasNext(); ) {
            result = (T) each.next();
            count++;
            try {
                handler.handleResult(this);
            } catch (RuntimeException e) {
                throw plan.failure(e);
            }
        }
    }

    @Override
    public @Nullable T getResultObject() {
        return result;
    }

    @Override
    public int getResultCount() {
        return count;
    }

    @Override
    public boolean isStopped() {
        return stopped;
    }

    @Override
    public void stop() {
        stopped = true;
    }
}
