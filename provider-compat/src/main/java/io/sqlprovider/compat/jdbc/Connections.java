package io.sqlprovider.compat.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import org.slf4j.LoggerFactory;

/** What the two runners share. */
final class Connections {
    private Connections() {}

    static void closeQuietly(Connection connection) {
        try {
            connection.close();
        } catch (SQLException e) {
            LoggerFactory.getLogger(Connections.class).debug("Could not close a connection", e);
        }
    }
}
