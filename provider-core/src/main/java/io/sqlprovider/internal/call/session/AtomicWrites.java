package io.sqlprovider.internal.call.session;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.slf4j.LoggerFactory;

/** Makes several writes succeed or fail together: under a savepoint, or in auto-commit mode in a transaction of their own. */
final class AtomicWrites {
    private AtomicWrites() {}

    static void run(Session session, Runnable steps) throws SQLException {
        session.sendBatch();
        session.beforeWrite();
        Connection connection = session.connection();
        if (connection.getAutoCommit()) {
            inOwnTransaction(session, connection, steps);
        } else {
            underSavepoint(session, connection, steps);
        }
    }

    private static void inOwnTransaction(Session session, Connection connection, Runnable steps) throws SQLException {
        connection.setAutoCommit(false);
        session.cache().briefTransactionBegan();
        Runnable sent = null;
        try {
            steps.run();
            sent = session.cache().briefTransactionEnding();
            connection.commit();
        } catch (Throwable e) {
            CacheHooks.done(session.cache().briefTransactionEnding());
            if (undo(e, connection::rollback)) {
                restoreAutoCommit(connection);
            } else {
                discard(connection);
            }
            throw e;
        } finally {
            CacheHooks.done(sent);
        }
        restoreAutoCommit(connection);
    }

    /** The outcome is settled by now, so a failure must not be reported as that of the writes. */
    private static void restoreAutoCommit(Connection connection) {
        try {
            connection.setAutoCommit(true);
        } catch (SQLException e) {
            LoggerFactory.getLogger(AtomicWrites.class)
                    .warn("Could not turn auto-commit on again, so the connection is closed", e);
            discard(connection);
        }
    }

    /** Ends a transaction that no one else knows of. Whoever turned auto-commit on again would commit it. */
    private static void discard(Connection connection) {
        try {
            connection.abort(Runnable::run);
            // The embedded databases ignore abort, and a pool would hand the connection out again.
            if (!connection.isClosed()) {
                connection.unwrap(Connection.class).close();
            }
        } catch (SQLException | RuntimeException e) {
            LoggerFactory.getLogger(AtomicWrites.class).warn("Could not close a connection that is beyond use", e);
        }
    }

    private static void underSavepoint(Session session, Connection connection, Runnable steps) throws SQLException {
        Savepoint savepoint;
        try {
            savepoint = connection.setSavepoint();
        } catch (SQLException e) {
            // A global transaction allows none. Its owner's rollback is then what undoes a failure.
            LoggerFactory.getLogger(AtomicWrites.class).debug("Could not set a savepoint", e);
            steps.run();
            return;
        }
        try {
            steps.run();
        } catch (Throwable e) {
            if (undo(e, () -> connection.rollback(savepoint))) {
                release(connection, savepoint);
            } else {
                session.refuseCommit(e);
            }
            session.selects().clearCache();
            throw e;
        }
        release(connection, savepoint);
    }

    private static void release(Connection connection, Savepoint savepoint) {
        try {
            connection.releaseSavepoint(savepoint);
        } catch (SQLException e) {
            // Some drivers release none, and the end of the transaction does it for them.
            LoggerFactory.getLogger(AtomicWrites.class).debug("Could not release a savepoint", e);
        }
    }

    private static boolean undo(Throwable failure, Rollback rollback) {
        try {
            rollback.run();
            return true;
        } catch (SQLException | RuntimeException e) {
            failure.addSuppressed(e);
            return false;
        }
    }

    private interface Rollback {
        void run() throws SQLException;
    }
}
