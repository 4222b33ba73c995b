package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.session.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Holds the parts of one session, and closes them in the right order. Not thread-safe. */
final class Session implements HostedSession {

    private final SessionFactory factory;
    private final Transaction transaction;
    private final @Nullable SessionScope scope;
    private final UnitOfWork work;
    private final SessionConnection runner = new SessionConnection(this);
    private final Selects selects = new Selects(this);
    private final CacheHooks cache;

    /** Made on first use, since most sessions run one plain statement. */
    private @Nullable Cursors cursors;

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
        this.cache = new CacheHooks(this, factory.engine().sharedCaches());
        this.work = new UnitOfWork(this, autoCommit);
    }

    SessionFactory factory() {
        return factory;
    }

    /** Where this session's lazy properties load once it has closed. */
    SessionScope scope() {
        return scope != null ? scope : new SessionPerCall(factory);
    }

    @Override
    public Transaction transaction() {
        return transaction;
    }

    UnitOfWork work() {
        return work;
    }

    SessionConnection runner() {
        return runner;
    }

    Selects selects() {
        return selects;
    }

    CacheHooks cache() {
        return cache;
    }

    Cursors cursors() {
        if (cursors == null) {
            cursors = new Cursors(this);
        }
        return cursors;
    }

    boolean hasOpenCursors() {
        return cursors != null && !cursors.isEmpty();
    }

    /** Returns the connection, ready for another statement. */
    Connection connection() throws SQLException {
        return runner.ready();
    }

    /** Returns the connection, which a stream may be using. */
    Connection openConnection() throws SQLException {
        return runner.open();
    }

    /** Whether the application asked this session for no transaction: it auto-commits, or a scope opened it. */
    boolean asksForNoTransaction() {
        return work.isAutoCommit() || scope != null;
    }

    boolean isClosed() {
        return closed;
    }

    void requireOpen() {
        if (closed) {
            throw new ExecutorException("The session is closed. A mapper lives only as long as its session.");
        }
    }

    void commit(boolean force) {
        requireOpen();
        work.commit(force);
    }

    void rollback(boolean force) {
        if (!closed) {
            work.rollback(force);
        }
    }

    @Override
    public void finish(boolean succeeded) {
        boolean staysOpen = false;
        try {
            // Once a cursor has all its rows, the select's locks need not last until it is read.
            if (succeeded && !closed && (!hasOpenCursors() || cursors().haveAllRows())) {
                work.commit(true);
            }
            staysOpen = succeeded && hasOpenCursors();
        } finally {
            if (staysOpen) {
                waitsForCursors = true;
            } else {
                close(!succeeded);
            }
        }
    }

    boolean waitsForCursors() {
        return waitsForCursors;
    }

    void lastCursorClosed(boolean succeeded) {
        if (waitsForCursors) {
            waitsForCursors = false;
            finish(succeeded);
        }
    }

    /**
     * Closes the session for the application. An auto-commit session first sends the writes that wait in its batch, and
     * throws if they fail.
     */
    void closeOnRequest() {
        if (work.isAutoCommit() && work.isDirty() && !closed) {
            closeCursors();
            finish(true);
        } else {
            close();
        }
    }

    void closeCursors() {
        if (hasOpenCursors()) {
            waitsForCursors = false;
            cursors().closeAll();
        }
    }

    @Override
    public void close() {
        close(false);
    }

    private void close(boolean afterFailure) {
        if (closed) {
            return;
        }
        try {
            closeCursors();
            work.abandon(afterFailure);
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
}
