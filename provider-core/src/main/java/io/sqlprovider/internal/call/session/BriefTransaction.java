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

    /**
     * Rolls back because of a failure. If the rollback fails too, its exception is added to that failure as suppressed.
     */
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

    /** Throws nothing: the commit or rollback is done, and an exception would suggest that the work failed. */
    private void restoreAutoCommit() {
        try {
            connection.setAutoCommit(true);
        } catch (SQLException e) {
            LoggerFactory.getLogger(BriefTransaction.class)
                    .warn("Could not turn auto-commit on again, so the connection is closed", e);
            discard();
        }
    }

    /**
     * Closes the physical connection, whose transaction could not be ended. Otherwise its next user would commit that
     * transaction by turning auto-commit on.
     */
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
