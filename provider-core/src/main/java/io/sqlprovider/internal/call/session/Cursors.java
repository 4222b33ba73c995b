package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.ExternalTransaction;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Opens a session's cursors, and keeps track of them. Some actions, such as a commit, would close a cursor on the
 * server or be blocked by it. Before those, the cursor is made to fetch its remaining rows.
 */
final class Cursors {

    /**
     * Statements that can run beside an open cursor. Others, such as TRUNCATE or ALTER TABLE, may be refused while it
     * reads the table.
     */
    private static final Pattern READS_OR_WRITES_ROWS =
            Pattern.compile("[\\s(]*(?:select|insert|update|delete|merge|with|values)\\b", Pattern.CASE_INSENSITIVE);

    private final Session session;
    private final List<ResultCursor> open = new ArrayList<>();

    Cursors(Session session) {
        this.session = session;
    }

    /**
     * Opens a cursor that the application must close. If it forgets, the connection is given back when the cursor is
     * garbage collected.
     */
    Cursor<@Nullable Object> openForCaller(Call call, SessionScope scope, @Nullable Paging paging) {
        Cursor<@Nullable Object> cursor = open(call, scope, paging);
        StatementPlan plan = call.plan();
        return session.runner().isExclusive() ? new DroppedCursorWatch(cursor, () -> closeDropped(plan)) : cursor;
    }

    /**
     * Runs on the cleaner's thread. It acts only if the session stays open just for its cursors. Any other session is
     * closed by its owner.
     */
    private void closeDropped(StatementPlan plan) {
        synchronized (session) {
            if (session.waitsForCursors()) {
                LoggerFactory.getLogger(Cursors.class)
                        .warn(
                                "{}: its stream or cursor was dropped without being closed, and held a connection until "
                                        + "now. Open it in a try-with-resources statement.",
                                plan);
                forEach(cursor -> true, ResultCursor::close);
            }
        }
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    Cursor<@Nullable Object> open(Call call, SessionScope scope, @Nullable Paging paging) {
        // This must come before anything takes the connection, as a page's count query does.
        if (session.transaction() instanceof ExternalTransaction external) {
            external.beforeStream();
        }
        List<ResultCursor> earlier = List.copyOf(open);
        try {
            return paging != null
                    ? PagedCall.cursor(session, call, scope, paging)
                    : (Cursor<@Nullable Object>)
                            InterceptorChain.run(session, call, Invocation.Kind.CURSOR, last -> start(last, scope));
        } catch (Throwable e) {
            // An interceptor can throw after the cursor was opened, and then no one has it to close.
            forEach(cursor -> !earlier.contains(cursor), ResultCursor::abandon);
            throw e;
        }
    }

    /** Opens the cursor of a call that has passed the interceptors. */
    ResultCursor start(Call call, SessionScope scope) throws SQLException {
        StatementPlan plan = call.plan();
        RenderedSql rendered = call.render();
        session.selects().beforeSelect(plan);
        if (SelectEffects.writes(session, plan, rendered)) {
            session.work().beforeWrite();
        }
        session.work().sendAndForgetBatch();
        RenderedSql sql = call.toSend(rendered, session);
        call.servedFrom(Invocation.Source.DATABASE);
        TableUse use = SelectEffects.useOf(session, plan, rendered);
        StatementRun run = session.runner()
                .start(plan, sql, call.parameter(), ExecutorType.SIMPLE, StatementUse.STREAM, call.bounds());
        ResultCursor cursor = new ResultCursor(session, call, scope, run);
        open.add(cursor);
        try {
            cursor.execute(use);
            return cursor;
        } catch (Throwable e) {
            cursor.abandon();
            throw e;
        }
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    /** Whether the server has nothing more to do for any open cursor. */
    boolean haveAllRows() {
        return open.stream().allMatch(ResultCursor::wasFetchedAtOnce);
    }

    void beforeStatement() {
        forEach(ResultCursor::blocksConnection, ResultCursor::detach);
    }

    void beforeStatement(String sql) {
        if (!open.isEmpty() && !READS_OR_WRITES_ROWS.matcher(sql).lookingAt()) {
            beforeTransactionEnd();
        }
    }

    void beforeTransactionEnd() {
        forEach(cursor -> true, ResultCursor::detach);
    }

    void savepointSet(Object savepoint) {
        open.forEach(cursor -> cursor.laterSavepoints().add(savepoint));
    }

    /** The rollback closes the server's side of each cursor that was opened after the savepoint. */
    void beforeRollbackTo(Object savepoint) {
        forEach(
                cursor -> cursor.blocksConnection() || !cursor.laterSavepoints().contains(savepoint),
                ResultCursor::detach);
    }

    void closeAll() {
        forEach(cursor -> true, ResultCursor::abandon);
    }

    private void forEach(Predicate<ResultCursor> chosen, Consumer<ResultCursor> action) {
        if (!open.isEmpty()) {
            open.stream().filter(chosen).toList().forEach(action);
        }
    }

    /** A cursor has been closed, or read to its end. */
    void released(ResultCursor cursor, boolean succeeded) {
        open.remove(cursor);
        if (open.isEmpty()) {
            session.lastCursorClosed(succeeded);
        }
    }
}
