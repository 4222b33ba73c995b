package io.sqlprovider.internal.call.session;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.call.jdbc.Batch;
import io.sqlprovider.internal.call.jdbc.Savepoints;
import io.sqlprovider.internal.host.TransactionEvents;
import io.sqlprovider.session.BatchResult;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tracks what a session has written in its transaction, including the pending batch, and ends the transaction: by the
 * session's own commit or rollback, or when a transaction manager does. It never lets part of a failed write commit.
 */
final class UnitOfWork implements TransactionEvents {

    private final Session session;
    private final boolean autoCommit;

    /** Made on first use, since most sessions have none. */
    private @Nullable Batch batch;

    /**
     * The failure of a batch that was sent implicitly, for example before a select. That caller cannot know which
     * writes were lost, so the commit is refused.
     */
    private @Nullable PersistenceException brokenBatch;

    private @Nullable Throwable notUndone;
    private boolean dirty;

    UnitOfWork(Session session, boolean autoCommit) {
        this.session = session;
        this.autoCommit = autoCommit;
    }

    boolean isAutoCommit() {
        return autoCommit;
    }

    boolean isDirty() {
        return dirty;
    }

    /** Announces a statement that changes data, before it is sent or joins the batch. */
    void beforeWrite() {
        dirty = true;
        session.selects().clearCache();
    }

    Batch batch() {
        if (batch == null) {
            batch = new Batch();
        }
        return batch;
    }

    boolean hasPendingBatch() {
        return batch != null && batch.hasPending();
    }

    /** Sends the pending batch, keeping its results for {@link #flushOnRequest}. */
    void sendBatch() {
        if (!hasPendingBatch()) {
            return;
        }
        if (session.hasOpenCursors()) {
            session.cursors().beforeStatement();
        }
        Runnable sent = session.cache().sendingBatch();
        try {
            batch().send();
        } catch (PersistenceException e) {
            brokenBatch = autoCommit ? null : e;
            session.runner().checkAfter(e.getCause());
            throw e;
        } finally {
            CacheHooks.done(sent);
        }
    }

    /** Sends the pending batch before another call, which has no use for its results. */
    void sendAndForgetBatch() {
        sendBatch();
        if (batch != null) {
            batch.forgetResults();
        }
    }

    /** Sends the batch because the application asked. It is told of any failure, and so may still commit the rest. */
    List<BatchResult> flushOnRequest() {
        PersistenceException earlier = brokenBatch;
        try {
            sendBatch();
            return batch == null ? List.of() : batch.takeResults();
        } finally {
            brokenBatch = earlier;
        }
    }

    /** Call when writes that belong together failed part of the way and could not be undone. */
    void refuseCommit(Throwable failure) {
        notUndone = failure;
    }

    private void requireWholeWrites() {
        if (notUndone != null) {
            throw new ExecutorException(
                    "The transaction may hold part of a write that failed. Roll it back.", notUndone);
        }
        if (brokenBatch != null) {
            throw new ExecutorException(
                    "The transaction lacks writes of a batch that failed earlier. Roll it back. "
                            + "To go on after such a failure, send the batch yourself with flushStatements().",
                    brokenBatch);
        }
    }

    private void forgetFailedWrites() {
        notUndone = null;
        brokenBatch = null;
    }

    void commit(boolean force) {
        requireWholeWrites();
        session.selects().clearCache();
        sendAndForgetBatch();
        end(force || mayHaveEffects(), true);
    }

    void rollback(boolean force) {
        session.selects().clearCache();
        end(force || mayHaveEffects(), false);
    }

    /** Rolls back what is known to be written, or what a call that failed may have written. */
    void abandon(boolean afterFailure) {
        dirty |= afterFailure;
        session.selects().clearCache();
        end(false, false);
    }

    /**
     * Whether a transaction that only ran selects must be ended too, since a select can take locks or write through a
     * function. It is not ended if the application holds the connection, since that would also end the application's
     * own work.
     */
    private boolean mayHaveEffects() {
        return !autoCommit && session.runner().isOpenAndNotShared();
    }

    private void end(boolean force, boolean commit) {
        closeStatements();
        CacheHooks cache = session.cache();
        if (force || (dirty && !autoCommit)) {
            if (session.hasOpenCursors()) {
                session.cursors().beforeTransactionEnd();
            }
            boolean ended = false;
            try {
                if (commit) {
                    cache.beforeCommit();
                    session.transaction().commit();
                } else {
                    session.transaction().rollback();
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
            batch.drop();
        }
        session.runner().closeReusedStatements();
    }

    @Override
    public @Nullable Dialect configuredDialect() {
        return session.factory().getConfiguration().getDialect();
    }

    @Override
    public boolean flush() {
        requireWholeWrites();
        boolean pending = hasPendingBatch();
        flushOnRequest();
        return pending;
    }

    @Override
    public void savepointSet(Object savepoint) throws SQLException {
        if (session.hasOpenCursors()) {
            session.cursors().savepointSet(savepoint);
        }
        if (flush()) {
            Savepoints.moveToPresent(savepoint, session.connection(), configuredDialect());
        }
    }

    @Override
    public void savepointRollback(Object savepoint) {
        // No savepoint can be set after a broken batch, so this one lies before it.
        forgetFailedWrites();
        if (session.hasOpenCursors()) {
            session.cursors().beforeRollbackTo(savepoint);
        }
        session.cache().savepointRollback();
        session.selects().clearCache();
        closeStatements();
    }

    @Override
    public void beforeCommit() {
        session.closeCursors();
        flush();
    }

    @Override
    public void beforeCompletion() {
        session.closeCursors();
        closeStatements();
        session.cache().beforeCommit();
    }

    @Override
    public void afterCompletion(Outcome outcome) {
        session.cache().afterCompletion(outcome);
        session.selects().clearCache();
        session.runner().forget();
        dirty = false;
        forgetFailedWrites();
    }
}
