package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.slf4j.LoggerFactory;

/** Makes several writes succeed or fail together: under a savepoint, or in auto-commit mode in a transaction of their own. */
final class AtomicWrites {
    private AtomicWrites() {}

    static void run(Session session, Runnable steps) throws SQLException {
        session.work().sendBatch();
        session.work().beforeWrite();
        Connection connection = session.connection();
        if (connection.getAutoCommit()) {
            inOwnTransaction(session, connection, steps);
        } else {
            underSavepoint(session, connection, steps);
        }
    }

    private static void inOwnTransaction(Session session, Connection connection, Runnable steps) throws SQLException {
        BriefTransaction transaction = BriefTransaction.begin(connection);
        session.cache().briefTransactionBegan();
        try {
            steps.run();
        } catch (Throwable e) {
            CacheHooks.done(session.cache().briefTransactionEnding());
            transaction.rollBack(e);
            throw e;
        }
        Runnable committed = session.cache().briefTransactionEnding();
        try {
            transaction.commit();
        } finally {
            CacheHooks.done(committed);
        }
    }

    private static void underSavepoint(Session session, Connection connection, Runnable steps) throws SQLException {
        Savepoint savepoint;
        try {
            savepoint = connection.setSavepoint();
        } catch (SQLException e) {
            // A global (JTA) transaction allows no savepoint. A failure is then undone by the rollback of that
            // transaction.
            LoggerFactory.getLogger(AtomicWrites.class).debug("Could not set a savepoint", e);
            steps.run();
            return;
        }
        try {
            steps.run();
        } catch (Throwable e) {
            try {
                connection.rollback(savepoint);
                release(session, connection, savepoint);
            } catch (SQLException | RuntimeException notUndone) {
                e.addSuppressed(notUndone);
                session.work().refuseCommit(e);
            }
            session.selects().clearCache();
            throw e;
        }
        release(session, connection, savepoint);
    }

    private static void release(Session session, Connection connection, Savepoint savepoint) {
        try {
            if (Profiles.connections(session.factory().getConfiguration().getDialect(), connection)
                    .releasesSavepoints()) {
                connection.releaseSavepoint(savepoint);
            }
        } catch (SQLException e) {
            // Some drivers cannot release a savepoint. It is then released when the transaction ends.
            LoggerFactory.getLogger(AtomicWrites.class).debug("Could not release a savepoint", e);
        }
    }
}
