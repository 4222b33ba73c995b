package io.sqlprovider.internal.call.session;

import java.sql.Connection;
import java.sql.SQLException;
import org.slf4j.LoggerFactory;

/**
 * A transaction on a connection in auto-commit mode. It must end before other work uses the connection. However it ends,
 * the connection is then in auto-commit mode again, or closed.
 */
final class BriefTransaction {

    private final Connection connection;

    private BriefTransaction(Connection connection) {
        this.connection = connection;
    }

    static BriefTransaction begin(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        return new BriefTransaction(connection);
    }

    void commit() throws SQLException {
        try {
            connection.commit();
        } catch (Throwable e) {
            rollBack(e);
            throw e;
        }
        restoreAutoCommit();
    }

    /** If this fails too, that is added to the failure which led to it. */
    void rollBack(Throwable failure) {
        try {
            connection.rollback();
        } catch (SQLException | RuntimeException e) {
            failure.addSuppressed(e);
            discard();
            return;
        }
        restoreAutoCommit();
    }

    /** The outcome is settled by now, so a failure must not be reported as that of the work. */
    private void restoreAutoCommit() {
        try {
            connection.setAutoCommit(true);
        } catch (SQLException e) {
            LoggerFactory.getLogger(BriefTransaction.class)
                    .warn("Could not turn auto-commit on again, so the connection is closed", e);
            discard();
        }
    }

    /** Ends a transaction that no one else knows of. Whoever turned auto-commit on again would commit it. */
    private void discard() {
        try {
            connection.abort(Runnable::run);
            // The embedded databases ignore abort, and a pool would hand the connection out again.
            if (!connection.isClosed()) {
                connection.unwrap(Connection.class).close();
            }
        } catch (SQLException | RuntimeException e) {
            LoggerFactory.getLogger(BriefTransaction.class).warn("Could not close a connection that is beyond use", e);
        }
    }
}
