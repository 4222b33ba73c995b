package io.sqlprovider.compat.datasource;

import io.sqlprovider.internal.base.support.DriverConnector;
import io.sqlprovider.session.Resources;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Opens a new connection for each request. Thread-safe. */
public class UnpooledDataSource extends AbstractDataSource {
    private volatile @Nullable String driver;
    private volatile @Nullable String url;
    private volatile @Nullable String username;
    private volatile @Nullable String password;
    private volatile @Nullable Properties driverProperties;
    private volatile @Nullable Integer defaultTransactionIsolationLevel;
    private volatile @Nullable Integer defaultNetworkTimeout;
    private volatile @Nullable ClassLoader driverClassLoader;
    private volatile @Nullable Boolean autoCommit;

    /** Creates a data source that still needs its URL. */
    public UnpooledDataSource() {}

    /** Creates a data source that logs in as a user. */
    public UnpooledDataSource(
            @Nullable String driver, @Nullable String url, @Nullable String username, @Nullable String password) {
        this(null, driver, url, username, password);
    }

    /** Creates a data source that passes properties to the driver. */
    public UnpooledDataSource(@Nullable String driver, @Nullable String url, @Nullable Properties driverProperties) {
        this(null, driver, url, driverProperties);
    }

    /** Creates a data source that logs in as a user, with a class loader for the driver. */
    public UnpooledDataSource(
            @Nullable ClassLoader driverClassLoader,
            @Nullable String driver,
            @Nullable String url,
            @Nullable String username,
            @Nullable String password) {
        this.driverClassLoader = driverClassLoader;
        this.driver = driver;
        this.url = url;
        this.username = username;
        this.password = password;
    }

    /** Creates a data source that passes properties to the driver, with a class loader for the driver. */
    public UnpooledDataSource(
            @Nullable ClassLoader driverClassLoader,
            @Nullable String driver,
            @Nullable String url,
            @Nullable Properties driverProperties) {
        this.driverClassLoader = driverClassLoader;
        this.driver = driver;
        this.url = url;
        this.driverProperties = driverProperties;
    }

    @Override
    public Connection getConnection() throws SQLException {
        return connect(username, password);
    }

    @Override
    public Connection getConnection(@Nullable String username, @Nullable String password) throws SQLException {
        return connect(username, password);
    }

    private Connection connect(@Nullable String user, @Nullable String secret) throws SQLException {
        String address = url;
        if (address == null) {
            throw new SQLException("The data source has no URL. Call setUrl first.");
        }
        return new DriverConnector(
                        loadDriver(),
                        address,
                        Objects.requireNonNullElseGet(driverProperties, Properties::new),
                        autoCommit,
                        defaultTransactionIsolationLevel,
                        defaultNetworkTimeout)
                .connect(user, secret);
    }

    private @Nullable Driver loadDriver() throws SQLException {
        String name = driver;
        if (name == null) {
            return null;
        }
        try {
            ClassLoader loader = driverClassLoader;
            Class<?> type = loader == null ? Resources.classForName(name) : Class.forName(name, true, loader);
            return type.asSubclass(Driver.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new SQLException("Could not load the JDBC driver '" + name + "'.", e);
        }
    }

    public @Nullable String getDriver() {
        return driver;
    }

    /** Sets the driver's class name. Without one, {@link DriverManager} finds the driver. */
    public void setDriver(@Nullable String driver) {
        this.driver = driver;
    }

    public @Nullable String getUrl() {
        return url;
    }

    /** Sets the JDBC URL. */
    public void setUrl(@Nullable String url) {
        this.url = url;
    }

    public @Nullable String getUsername() {
        return username;
    }

    /** Sets the user. */
    public void setUsername(@Nullable String username) {
        this.username = username;
    }

    public @Nullable String getPassword() {
        return password;
    }

    /** Sets the user's password. */
    public void setPassword(@Nullable String password) {
        this.password = password;
    }

    public @Nullable Properties getDriverProperties() {
        return driverProperties;
    }

    /** Sets further properties for the driver. */
    public void setDriverProperties(@Nullable Properties driverProperties) {
        this.driverProperties = driverProperties;
    }

    public @Nullable Integer getDefaultTransactionIsolationLevel() {
        return defaultTransactionIsolationLevel;
    }

    /** Sets each connection's isolation level, as a constant of {@link Connection}. */
    public void setDefaultTransactionIsolationLevel(@Nullable Integer defaultTransactionIsolationLevel) {
        this.defaultTransactionIsolationLevel = defaultTransactionIsolationLevel;
    }

    public @Nullable Integer getDefaultNetworkTimeout() {
        return defaultNetworkTimeout;
    }

    /** Sets each connection's network time-out, in milliseconds. */
    public void setDefaultNetworkTimeout(@Nullable Integer defaultNetworkTimeout) {
        this.defaultNetworkTimeout = defaultNetworkTimeout;
    }

    public @Nullable ClassLoader getDriverClassLoader() {
        return driverClassLoader;
    }

    /** Sets what loads the driver's class. */
    public void setDriverClassLoader(@Nullable ClassLoader driverClassLoader) {
        this.driverClassLoader = driverClassLoader;
    }

    public @Nullable Boolean isAutoCommit() {
        return autoCommit;
    }

    /** Sets each connection's auto-commit mode. With null, the driver's default stays. */
    public void setAutoCommit(@Nullable Boolean autoCommit) {
        this.autoCommit = autoCommit;
    }
}
