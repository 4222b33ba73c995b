package io.sqlprovider.internal.base.support;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections, and gives each the settings that are not null.
 *
 * @param driver is asked first. If it is null or does not take the URL, {@link DriverManager} finds one.
 */
public record DriverConnector(
        @Nullable Driver driver,
        String url,
        Properties driverProperties,
        @Nullable Boolean autoCommit,
        @Nullable Integer isolation,
        @Nullable Integer networkTimeout) {

    public Connection connect(@Nullable String user, @Nullable String secret) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(driverProperties);
        if (user != null) {
            properties.put("user", user);
        }
        if (secret != null) {
            properties.put("password", secret);
        }
        Connection own = driver == null ? null : driver.connect(url, properties);
        Connection connection = own != null ? own : DriverManager.getConnection(url, properties);
        try {
            prepare(connection);
            return connection;
        } catch (SQLException | RuntimeException e) {
            try (connection) {
                throw e;
            }
        }
    }

    private void prepare(Connection connection) throws SQLException {
        if (networkTimeout != null) {
            connection.setNetworkTimeout(Runnable::run, networkTimeout);
        }
        if (isolation != null) {
            connection.setTransactionIsolation(isolation);
        }
        if (autoCommit != null) {
            connection.setAutoCommit(autoCommit);
        }
    }

    /** Leaves out the URL and the properties, which may hold a password. */
    @Override
    public String toString() {
        return "DriverConnector";
    }
}
