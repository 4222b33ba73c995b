package io.sqlprovider.compat.datasource;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.DataSources;
import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A HikariCP pool with the properties of MyBatis's pool. It needs {@code com.zaxxer:HikariCP}, and starts at the first request.
 * Each setter closes the pool's connections, so that the next request has the new setting. Thread-safe.
 */
public class PooledDataSource extends AbstractDataSource {
    private final UnpooledDataSource connections;
    private final Map<String, String> poolProperties = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable DataSource> pool = new AtomicReference<>();

    /** Creates a pool that still needs its URL. */
    public PooledDataSource() {
        this(new UnpooledDataSource());
    }

    /** Creates a pool of another data source's connections. */
    public PooledDataSource(UnpooledDataSource connections) {
        this.connections = connections;
    }

    /** Creates a pool that logs in as a user. */
    public PooledDataSource(
            @Nullable String driver, @Nullable String url, @Nullable String username, @Nullable String password) {
        this(new UnpooledDataSource(driver, url, username, password));
    }

    /** Creates a pool that passes properties to the driver. */
    public PooledDataSource(@Nullable String driver, @Nullable String url, @Nullable Properties driverProperties) {
        this(new UnpooledDataSource(driver, url, driverProperties));
    }

    /** Creates a pool that logs in as a user, with a class loader for the driver. */
    public PooledDataSource(
            @Nullable ClassLoader driverClassLoader,
            @Nullable String driver,
            @Nullable String url,
            @Nullable String username,
            @Nullable String password) {
        this(new UnpooledDataSource(driverClassLoader, driver, url, username, password));
    }

    /** Creates a pool that passes properties to the driver, with a class loader for the driver. */
    public PooledDataSource(
            @Nullable ClassLoader driverClassLoader,
            @Nullable String driver,
            @Nullable String url,
            @Nullable Properties driverProperties) {
        this(new UnpooledDataSource(driverClassLoader, driver, url, driverProperties));
    }

    /** Returns the driver's own connection behind one that a pool gave, and any other connection as it is. */
    public static Connection unwrapConnection(Connection connection) {
        try {
            return connection.unwrap(Connection.class);
        } catch (SQLException e) {
            throw new PersistenceException("Could not unwrap the connection.", e);
        }
    }

    @Override
    public Connection getConnection() throws SQLException {
        // A pool that loses the race is never started, so it holds nothing.
        return Objects.requireNonNull(pool.updateAndGet(running -> running != null ? running : newPool()))
                .getConnection();
    }

    /** Returns a pooled connection for the pool's own user, and a new one for any other. */
    @Override
    public Connection getConnection(@Nullable String username, @Nullable String password) throws SQLException {
        return Objects.equals(username, getUsername()) && Objects.equals(password, getPassword())
                ? getConnection()
                : connections.getConnection(username, password);
    }

    private DataSource newPool() {
        Map<String, String> properties = new HashMap<>(poolProperties);
        properties.put("defaultAutoCommit", String.valueOf(isAutoCommit()));
        return DataSources.pool(new PoolConnections(connections), properties, Origin.of(PooledDataSource.class));
    }

    /** Closes every connection, borrowed or idle. The next request starts the pool again. */
    public void forceCloseAll() {
        if (pool.getAndSet(null) instanceof Closeable running) {
            try {
                running.close();
            } catch (IOException e) {
                throw new PersistenceException("Could not close the pool.", e);
            }
        }
    }

    public @Nullable String getDriver() {
        return connections.getDriver();
    }

    /** See {@link UnpooledDataSource#setDriver}. */
    public void setDriver(@Nullable String driver) {
        connections.setDriver(driver);
        forceCloseAll();
    }

    public @Nullable String getUrl() {
        return connections.getUrl();
    }

    /** See {@link UnpooledDataSource#setUrl}. */
    public void setUrl(@Nullable String url) {
        connections.setUrl(url);
        forceCloseAll();
    }

    public @Nullable String getUsername() {
        return connections.getUsername();
    }

    /** See {@link UnpooledDataSource#setUsername}. */
    public void setUsername(@Nullable String username) {
        connections.setUsername(username);
        forceCloseAll();
    }

    public @Nullable String getPassword() {
        return connections.getPassword();
    }

    /** See {@link UnpooledDataSource#setPassword}. */
    public void setPassword(@Nullable String password) {
        connections.setPassword(password);
        forceCloseAll();
    }

    public @Nullable Properties getDriverProperties() {
        return connections.getDriverProperties();
    }

    /** See {@link UnpooledDataSource#setDriverProperties}. */
    public void setDriverProperties(@Nullable Properties driverProperties) {
        connections.setDriverProperties(driverProperties);
        forceCloseAll();
    }

    public @Nullable Integer getDefaultTransactionIsolationLevel() {
        return connections.getDefaultTransactionIsolationLevel();
    }

    /** See {@link UnpooledDataSource#setDefaultTransactionIsolationLevel}. */
    public void setDefaultTransactionIsolationLevel(@Nullable Integer defaultTransactionIsolationLevel) {
        connections.setDefaultTransactionIsolationLevel(defaultTransactionIsolationLevel);
        forceCloseAll();
    }

    public @Nullable Integer getDefaultNetworkTimeout() {
        return connections.getDefaultNetworkTimeout();
    }

    /** See {@link UnpooledDataSource#setDefaultNetworkTimeout}. */
    public void setDefaultNetworkTimeout(@Nullable Integer defaultNetworkTimeout) {
        connections.setDefaultNetworkTimeout(defaultNetworkTimeout);
        forceCloseAll();
    }

    public boolean isAutoCommit() {
        return !Boolean.FALSE.equals(connections.isAutoCommit());
    }

    /** Sets each connection's auto-commit mode. At first it is on. */
    public void setDefaultAutoCommit(boolean autoCommit) {
        connections.setAutoCommit(autoCommit);
        forceCloseAll();
    }

    public int getPoolMaximumActiveConnections() {
        return Integer.parseInt(poolProperties.getOrDefault("poolMaximumActiveConnections", "10"));
    }

    /** Sets the size of the pool. At first it is 10. */
    public void setPoolMaximumActiveConnections(int value) {
        setPoolProperty("poolMaximumActiveConnections", value);
    }

    public int getPoolMaximumIdleConnections() {
        return Integer.parseInt(poolProperties.getOrDefault("poolMaximumIdleConnections", "5"));
    }

    /** Sets whether one idle connection stays open: it does unless this is 0. Other idle ones are closed after ten minutes. */
    public void setPoolMaximumIdleConnections(int value) {
        setPoolProperty("poolMaximumIdleConnections", value);
    }

    public int getPoolMaximumCheckoutTime() {
        return Integer.parseInt(poolProperties.getOrDefault("poolMaximumCheckoutTime", "20000"));
    }

    /** Sets after how many milliseconds a borrowed connection is logged as a leak. It is never taken back. */
    public void setPoolMaximumCheckoutTime(int value) {
        setPoolProperty("poolMaximumCheckoutTime", value);
    }

    public int getPoolTimeToWait() {
        return Integer.parseInt(poolProperties.getOrDefault("poolTimeToWait", "20000"));
    }

    /** Sets how many milliseconds a request waits for a connection before it fails. Unless set, that is 30 seconds. */
    public void setPoolTimeToWait(int value) {
        setPoolProperty("poolTimeToWait", value);
    }

    public boolean isPoolPingEnabled() {
        return Boolean.parseBoolean(poolProperties.getOrDefault("poolPingEnabled", "false"));
    }

    /** Sets whether the ping query tests a connection, in place of the driver's own test. */
    public void setPoolPingEnabled(boolean value) {
        setPoolProperty("poolPingEnabled", value);
    }

    public String getPoolPingQuery() {
        return poolProperties.getOrDefault("poolPingQuery", "NO PING QUERY SET");
    }

    /** Sets the query that tests a connection. */
    public void setPoolPingQuery(String value) {
        setPoolProperty("poolPingQuery", value);
    }

    public int getPoolPingConnectionsNotUsedFor() {
        return Integer.parseInt(poolProperties.getOrDefault("poolPingConnectionsNotUsedFor", "0"));
    }

    /** Is only remembered: HikariCP tests each connection that has been idle for half a second. */
    public void setPoolPingConnectionsNotUsedFor(int value) {
        setPoolProperty("poolPingConnectionsNotUsedFor", value);
    }

    public int getPoolMaximumLocalBadConnectionTolerance() {
        return Integer.parseInt(poolProperties.getOrDefault("poolMaximumLocalBadConnectionTolerance", "3"));
    }

    /** Is only remembered: HikariCP replaces bad connections until the time to wait is over. */
    public void setPoolMaximumLocalBadConnectionTolerance(int value) {
        setPoolProperty("poolMaximumLocalBadConnectionTolerance", value);
    }

    private void setPoolProperty(String name, Object value) {
        poolProperties.put(name, value.toString());
        forceCloseAll();
    }

    /** What the pool draws on. HikariCP sets a login time-out on it, which must not reach every driver in the JVM. */
    private static final class PoolConnections extends AbstractDataSource {
        private final DataSource connections;

        PoolConnections(DataSource connections) {
            this.connections = connections;
        }

        @Override
        public Connection getConnection() throws SQLException {
            return connections.getConnection();
        }

        @Override
        public Connection getConnection(String username, String password) throws SQLException {
            return connections.getConnection(username, password);
        }

        @Override
        public void setLoginTimeout(int seconds) {}
    }
}
