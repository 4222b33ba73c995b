package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.cache.CacheTransaction.Outcome;
import io.sqlprovider.internal.call.jdbc.Batch;
import io.sqlprovider.internal.call.jdbc.HiddenDisconnects;
import io.sqlprovider.internal.call.jdbc.Savepoints;
import io.sqlprovider.internal.call.jdbc.StatementRunner;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One unit of work: its connection, its transaction, and what must be settled when that ends. Not thread-safe. */
public final class Session {
    private final SessionFactory factory;
    private final Transaction transaction;
    private final boolean autoCommit;
    private final @Nullable SessionScope scope;
    private final StatementRunner runner = new Runner();
    private final Selects selects = new Selects(this);
    private final CacheHooks cache = new CacheHooks(this);

    // Made on first use, since most sessions run one plain statement.
    private @Nullable SessionBatch batch;

    private @Nullable Cursors cursors;

    private @Nullable Connection connection;
    private @Nullable Throwable notUndone;
    private boolean connectionShared;
    private boolean dirty;
    private boolean closed;

    /** Whether the session's one call has returned a cursor that is still open. Another thread may then close it. */
    private volatile boolean waitsForCursors;

    Session(SessionFactory factory, Transaction transaction, boolean autoCommit) {
        this(factory, transaction, autoCommit, null);
    }

    Session(SessionFactory factory, Transaction transaction, boolean autoCommit, @Nullable SessionScope scope) {
        this.scope = scope;
        this.factory = factory;
        this.transaction = transaction;
        this.autoCommit = autoCommit;
    }

    SessionFactory factory() {
        return factory;
    }

    /** Where this session's lazy properties load once it has closed. */
    SessionScope scope() {
        return scope != null ? scope : new SessionPerCall(factory);
    }

    public Transaction transaction() {
        return transaction;
    }

    StatementRunner runner() {
        return runner;
    }

    Selects selects() {
        return selects;
    }

    CacheHooks cache() {
        return cache;
    }

    boolean isDirty() {
        return dirty;
    }

    boolean hasOpenCursors() {
        return cursors != null && !cursors.isEmpty();
    }

    /** Whether the application asked this session for no transaction: it auto-commits, or a scope opened it. */
    boolean asksForNoTransaction() {
        return autoCommit || scope != null;
    }

    Batch batch() {
        if (batch == null) {
            batch = new SessionBatch(this, autoCommit);
        }
        return batch.writes();
    }

    Cursors cursors() {
        if (cursors == null) {
            cursors = new Cursors(this);
        }
        return cursors;
    }

    public boolean isClosed() {
        return closed;
    }

    void requireOpen() {
        if (closed) {
            throw new ExecutorException("The session is closed. A mapper lives only as long as its session.");
        }
    }

    /** Returns the connection, ready for another statement. */
    Connection connection() throws SQLException {
        if (cursors != null) {
            cursors.beforeStatement();
        }
        return openConnection();
    }

    /** The application holds the connection too. */
    void shareConnection() {
        connectionShared = true;
    }

    /** Whether it is certain that all work on the open connection goes through this session. */
    boolean hasConnectionToItself() {
        if (transaction instanceof ExternalTransaction external) {
            return !connectionShared && !external.sharesConnection();
        }
        Environment environment = factory.getConfiguration().getEnvironment();
        return !connectionShared
                && environment != null
                && environment.getTransactionFactory() instanceof JdbcTransactionFactory;
    }

    /** Returns the connection, which a stream may be using. */
    Connection openConnection() throws SQLException {
        if (connection == null) {
            cache.connecting();
            Connection opened = transaction.getConnection();
            cache.connected(
                    opened, transaction instanceof ExternalTransaction external && external.enlist(new Events()));
            connection = opened;
        }
        return connection;
    }

    /** Announces a statement that changes data, before it is sent or joins the batch. */
    void beforeWrite() {
        dirty = true;
        selects.clearCache();
    }

    boolean hasPendingBatch() {
        return batch != null && batch.writes().hasPending();
    }

    /** Sends the pending batch, keeping its results for {@link #flush}. */
    void sendBatch() {
        if (batch != null) {
            batch.send();
        }
    }

    List<BatchResult> flush() {
        return batch == null ? List.of() : batch.flush();
    }

    List<BatchResult> flushOnRequest() {
        return batch == null ? List.of() : batch.flushOnRequest();
    }

    /** A stream or a batch has failed for this cause, and its statement is closed. */
    void checkConnectionAfter(@Nullable Throwable cause) {
        if (connection != null && HiddenDisconnects.isOne(cause)) {
            HiddenDisconnects.reveal(connection);
        }
    }

    /** Writes that belong together failed part of the way, and could not be undone. */
    void refuseCommit(Throwable failure) {
        notUndone = failure;
    }

    private void requireWholeWrites() {
        if (notUndone != null) {
            throw new ExecutorException(
                    "The transaction may hold part of a write that failed. Roll it back.", notUndone);
        }
        if (batch != null) {
            batch.requireWhole();
        }
    }

    private void forgetFailedWrites() {
        notUndone = null;
        if (batch != null) {
            batch.forgetFailure();
        }
    }

    void commit(boolean force) {
        requireOpen();
        requireWholeWrites();
        selects.clearCache();
        flush();
        end(force || mayHaveEffects(), true);
    }

    void rollback(boolean force) {
        if (!closed) {
            selects.clearCache();
            end(force || mayHaveEffects(), false);
        }
    }

    /**
     * Selects can lock, and write through functions. That mere chance is no reason to end what the application does on the connection itself.
     */
    private boolean mayHaveEffects() {
        return !autoCommit && connection != null && !connectionShared;
    }

    private void end(boolean force, boolean commit) {
        closeStatements();
        if (force || (dirty && !autoCommit)) {
            if (cursors != null) {
                cursors.beforeTransactionEnd();
            }
            boolean ended = false;
            try {
                if (commit) {
                    cache.beforeCommit();
                    transaction.commit();
                } else {
                    transaction.rollback();
                }
                ended = true;
            } catch (SQLException e) {
                throw Failures.of(commit ? "The commit failed: " : "The rollback failed: ", e);
            } finally {
                cache.ended(commit, ended);
            }
        } else if (commit) {
            cache.commitSkipped();
        }
        dirty = false;
        forgetFailedWrites();
    }

    private void closeStatements() {
        if (batch != null) {
            batch.writes().drop();
        }
        runner.closeReusedStatements();
    }

    /**
     * Commits or rolls back, and closes. After a success that left a cursor open, this waits until the cursor is closed
     * or exhausted.
     */
    public void finish(boolean succeeded) {
        if (succeeded && cursors != null && !cursors.isEmpty()) {
            waitsForCursors = true;
            return;
        }
        stopWaiting();
        try {
            if (succeeded && !closed) {
                commit(true);
            }
        } finally {
            dirty |= !succeeded;
            close();
        }
    }

    boolean waitsForCursors() {
        return waitsForCursors;
    }

    /** Every call comes by here, and reading a volatile field costs less than writing it. */
    private void stopWaiting() {
        if (waitsForCursors) {
            waitsForCursors = false;
        }
    }

    void lastCursorClosed(boolean succeeded) {
        if (waitsForCursors) {
            finish(succeeded);
        }
    }

    /** An auto-commit session has promised its writes, so those that still wait are sent, and a failure is thrown. */
    void closeOnRequest() {
        if (autoCommit && dirty && !closed) {
            closeCursors();
            finish(true);
        } else {
            close();
        }
    }

    private void closeCursors() {
        if (cursors != null) {
            cursors.closeAll();
        }
    }

    /** Rolls back what was not committed and gives the connection back. Failures are logged: they change no outcome. */
    public void close() {
        if (closed) {
            return;
        }
        stopWaiting();
        try {
            closeCursors();
            selects.clearCache();
            end(false, false);
        } catch (PersistenceException e) {
            LoggerFactory.getLogger(Session.class).warn("Could not roll back while closing a session", e);
        } finally {
            closed = true;
            closeTransaction();
        }
    }

    private void closeTransaction() {
        try {
            cache.closing();
            transaction.close();
        } catch (SQLException e) {
            LoggerFactory.getLogger(Session.class).warn("Could not close a session's connection", e);
        } finally {
            cache.closed();
        }
    }

    private final class Runner extends StatementRunner {

        @Override
        protected StatementSteps steps() {
            return factory.engine().statementSteps();
        }

        @Override
        protected Connection connectionFor(String sql) throws SQLException {
            if (cursors != null) {
                cursors.beforeStatement(sql);
            }
            return connection();
        }

        @Override
        protected @Nullable Integer secondsLeft() throws SQLException {
            return transaction.getTimeout();
        }

        @Override
        protected @Nullable Runnable announce(StatementPlan plan, RenderedSql sql) throws SQLException {
            return cache.sending(plan, sql);
        }
    }

    private final class Events implements TransactionEvents {
        @Override
        public boolean flush() {
            requireWholeWrites();
            boolean pending = hasPendingBatch();
            flushOnRequest();
            return pending;
        }

        @Override
        public void savepointSet(Object savepoint) throws SQLException {
            if (cursors != null) {
                cursors.savepointSet(savepoint);
            }
            if (flush()) {
                Savepoints.moveToPresent(
                        savepoint, connection(), factory.getConfiguration().getDialect());
            }
        }

        @Override
        public void savepointRollback(Object savepoint) {
            // No savepoint can be set after a broken batch, so this one lies before it.
            forgetFailedWrites();
            if (cursors != null) {
                cursors.beforeRollbackTo(savepoint);
            }
            cache.savepointRollback();
            selects.clearCache();
            closeStatements();
        }

        @Override
        public void beforeCommit() {
            closeCursors();
            flush();
        }

        @Override
        public void beforeCompletion() {
            closeCursors();
            closeStatements();
            cache.beforeCommit();
        }

        @Override
        public void afterCompletion(Outcome outcome) {
            cache.afterCompletion(outcome);
            selects.clearCache();
            connection = null;
            dirty = false;
            forgetFailedWrites();
        }
    }
}
