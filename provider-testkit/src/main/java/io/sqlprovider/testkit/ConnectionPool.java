package io.sqlprovider.testkit;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Keeps a test's physical connections for reuse, since opening one costs more than most tests do. */
final class ConnectionPool {
    private final String url;
    private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();

    ConnectionPool(String url) {
        this.url = url;
    }

    Connection take() throws SQLException {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            if (connection.isValid(10)) {
                return connection;
            }
            discard(connection);
        }
        return DriverManager.getConnection(url);
    }

    /** Rolls back what is uncommitted, as closing would. */
    void giveBack(Connection connection) {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
                connection.setAutoCommit(true);
            }
            idle.push(connection);
        } catch (SQLException broken) {
            discard(connection);
        }
    }

    void discard(Connection connection) {
        try (connection) {
            // Derby refuses to close a connection in the middle of a transaction, and Oracle would commit it.
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException ignored) {
            // Fault tests kill connections; there is nothing left to release.
        }
    }

    void close() {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            discard(connection);
        }
    }
}
