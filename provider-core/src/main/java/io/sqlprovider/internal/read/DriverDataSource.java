package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.DriverConnector;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The {@code UNPOOLED} data source, which opens a new connection for each request. The JDK has none. Thread-safe. */
final class DriverDataSource implements DataSource {
    static final Set<String> PROPERTIES = Set.of(
            "driver",
            "url",
            "username",
            "password",
            "autoCommit",
            "defaultTransactionIsolationLevel",
            "defaultNetworkTimeout",
            "loginTimeout");

    private final DriverConnector connector;
    private final @Nullable String username;
    private final @Nullable String password;
    private volatile int loginTimeout;
    private volatile @Nullable PrintWriter logWriter;

    DriverDataSource(Map<String, String> properties, Origin origin) {
        String address = properties.get("url");
        if (address == null) {
            throw new BuilderException("The data source needs the property 'url'.");
        }
        String commits = properties.get("autoCommit");
        this.connector = new DriverConnector(
                driver(properties.get("driver"), origin),
                address.trim(),
                DataSources.withPrefix(properties, "driver."),
                commits == null ? null : TextValues.flag("autoCommit", commits, origin),
                integer(properties, "defaultTransactionIsolationLevel"),
                integer(properties, "defaultNetworkTimeout"));
        this.username = properties.get("username");
        this.password = properties.get("password");
        Integer seconds = integer(properties, "loginTimeout");
        if (seconds != null) {
            // Drivers read the login time-out only from DriverManager.
            DriverManager.setLoginTimeout(seconds);
            this.loginTimeout = seconds;
        }
    }

    private static @Nullable Driver driver(@Nullable String name, Origin origin) {
        if (name == null || name.isBlank()) {
            return null;
        }
        Class<?> type = ClassPath.find(name.trim());
        if (type == null || !Driver.class.isAssignableFrom(type)) {
            throw new BuilderException("The class path holds no JDBC driver called '" + name + "'.");
        }
        return ExtensionFactory.create(type.asSubclass(Driver.class), origin);
    }

    static @Nullable Integer integer(Map<String, String> properties, String name) {
        String text = properties.get(name);
        return text == null ? null : TextValues.integer(name, text);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return getConnection(username, password);
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String secret) throws SQLException {
        return connector.connect(user, secret);
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter logWriter) {
        this.logWriter = logWriter;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeout;
    }

    /**
     * Does not pass the time-out to {@code DriverManager}. A pool calls this, and its value must not apply to every
     * driver in the JVM.
     */
    @Override
    public void setLoginTimeout(int seconds) {
        this.loginTimeout = seconds;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException("This data source does not use java.util.logging.");
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        if (!isWrapperFor(type)) {
            throw new SQLException("This data source is no " + type.getName() + ".");
        }
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
