package io.sqlprovider.internal.session;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.diagnostic.Failures;
import io.sqlprovider.internal.jdbc.StatementLog;
import io.sqlprovider.internal.jdbc.Statements;
import io.sqlprovider.internal.paging.Paging;
import io.sqlprovider.internal.plan.StatementPlan;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.internal.script.RenderedSql;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens a session's cursors so that they really stream, and keeps track of them.
 *
 * <p>Some drivers cannot keep a stream open while the connection does other work. Rather than fail or lose rows there,
 * the rest of the stream is read into memory first.
 */
final class Cursors {
    private final Session session;
    private final List<ResultCursor> streaming = new ArrayList<>();
    private boolean blockConnection;
    private boolean needTransaction;

    /** The connection whose auto-commit was switched off to make it stream, until the last cursor ends. */
    private @Nullable Connection borrowedTransaction;

    Cursors(Session session) {
        this.session = session;
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    Cursor<@Nullable Object> open(Call call, SessionScope scope, @Nullable Paging paging) {
        // Before anything takes the connection, as the count of a page does.
        if (session.transaction() instanceof ExternalTransaction external) {
            external.beforeStream();
        }
        List<ResultCursor> earlier = List.copyOf(streaming);
        try {
            return paging != null
                    ? PagedCall.cursor(session, call, scope, paging)
                    : (Cursor<@Nullable Object>)
                            Chain.run(session, call, Invocation.Kind.CURSOR, last -> start(last, scope));
        } catch (Throwable e) {
            // An interceptor can throw after the cursor was opened, and then no one has it to close.
            List.copyOf(streaming).stream()
                    .filter(cursor -> !earlier.contains(cursor))
                    .forEach(ResultCursor::abandon);
            throw e;
        }
    }

    /** Opens the cursor of a call that has passed the interceptors. */
    ResultCursor start(Call call, SessionScope scope) throws SQLException {
        StatementPlan plan = call.plan();
        RenderedSql rendered = call.render();
        session.selects().beforeSelect(plan);
        if (SelectEffects.writes(session, plan, rendered)) {
            session.beforeWrite();
        }
        session.flush();
        RenderedSql sql = call.toSend(rendered, session);
        call.servedFrom(Invocation.Source.DATABASE);
        long started = StatementLog.start(plan, sql);
        Statement statement = session.prepare(plan, sql, ExecutorType.SIMPLE);
        Runnable sent = null;
        ResultSet rows = null;
        try {
            makeStream(statement, plan);
            sent = session.cache().sending(plan, sql);
            rows = Statements.query(statement, plan, sql.sql());
            if (rows == null) {
                throw new ExecutorException("It gave no result set, so there is nothing to stream.");
            }
            ResultStream results = call.stream(rows, new SessionSelects(session, call));
            ResultCursor cursor = new ResultCursor(session, call, scope, statement, rows, results, started, sent);
            streaming.add(cursor);
            return cursor;
        } catch (Throwable e) {
            Statements.discardTuned(statement, rows);
            CacheHooks.done(sent);
            if (streaming.isEmpty()) {
                restoreAutoCommit(e);
            }
            throw e;
        }
    }

    private void makeStream(Statement statement, StatementPlan plan) throws SQLException {
        Connection connection = session.connection();
        Dialect dialect = Statements.dialect(connection, plan);
        // Nested selects need the connection in the middle of a row.
        if (Objects.equals(plan.getFetchSize(), 0)
                || (dialect.streamBlocksConnection() && plan.results().hasEagerSelects())) {
            statement.setFetchSize(0);
            return;
        }
        Integer own = Statements.fetchSize(plan);
        if (own == null || own <= 0 || dialect.streamingFetchSize() < 0) {
            statement.setFetchSize(dialect.streamingFetchSize());
        }
        blockConnection = dialect.streamBlocksConnection();
        needTransaction = dialect.streamsOnlyInTransaction();
        if (needTransaction && !plan.isDirtySelect() && connection.getAutoCommit()) {
            connection.setAutoCommit(false);
            borrowedTransaction = connection;
        }
    }

    boolean isEmpty() {
        return streaming.isEmpty();
    }

    void beforeStatement() {
        if (blockConnection) {
            bufferAll();
        }
    }

    /** A write in an auto-commit session must not slip into the transaction that was opened only to stream. */
    void beforeWrite() {
        if (blockConnection || borrowedTransaction != null) {
            bufferAll();
        }
    }

    void beforeTransactionEnd() {
        if (blockConnection || needTransaction) {
            bufferAll();
        }
    }

    private void bufferAll() {
        if (!streaming.isEmpty()) {
            List.copyOf(streaming).forEach(ResultCursor::bufferRest);
        }
    }

    void closeAll() {
        List.copyOf(streaming).forEach(ResultCursor::abandon);
    }

    /** A cursor has closed its statement. */
    void released(ResultCursor cursor, @Nullable Throwable failure) {
        streaming.remove(cursor);
        if (streaming.isEmpty()) {
            boolean succeeded = false;
            try {
                restoreAutoCommit(failure);
                succeeded = failure == null;
            } finally {
                session.lastCursorClosed(succeeded);
            }
        }
    }

    private void restoreAutoCommit(@Nullable Throwable failure) {
        Connection connection = borrowedTransaction;
        borrowedTransaction = null;
        if (connection == null) {
            return;
        }
        boolean committed = false;
        try {
            // This commits, and a select can have written.
            session.cache().beforeCommit();
            connection.setAutoCommit(true);
            committed = failure == null;
        } catch (SQLException e) {
            try {
                connection.rollback();
                connection.setAutoCommit(true);
            } catch (SQLException again) {
                e.addSuppressed(again);
            }
            if (failure == null) {
                throw Failures.of("The commit at the end of a stream failed: ", e);
            }
            failure.addSuppressed(e);
        } finally {
            session.cache().ended(true, committed);
        }
    }
}
