package io.sqlprovider.testkit;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A database server, with one connection that makes and drops the tests' schemas for as long as the JVM runs. */
final class DatabaseServer {
    private final String url;
    private final String sessionSetUp;
    private final Lock lock = new ReentrantLock();
    private @Nullable Connection admin;

    DatabaseServer(String url, String sessionSetUp) {
        this.url = url;
        this.sessionSetUp = sessionSetUp;
    }

    String url(String moreParameters) {
        return url + (url.contains("?") ? "&" : "?") + moreParameters;
    }

    String urlOfDatabase(String database) {
        return url.replaceFirst("(//[^/?]*)[^?]*", "$1/" + database);
    }

    String urlOfOracleUser(String user, String password) {
        return "jdbc:oracle:thin:" + user + "/" + password + url.substring(url.lastIndexOf('@'));
    }

    String urlOfSqlServerDatabase(String database) {
        return url.replaceAll("(?i);database(Name)?=[^;]*|;$", "") + ";databaseName=" + database;
    }

    String username() {
        return parameter("user");
    }

    String password() {
        return parameter("password");
    }

    private String parameter(String name) {
        // SQL Server's URL separates its parameters by semicolons, and does not encode them.
        boolean plain = url.startsWith("jdbc:sqlserver:");
        for (String pair : url.split(plain ? ";" : "[?&]", -1)) {
            if (pair.startsWith(name + "=")) {
                String value = pair.substring(name.length() + 1);
                return plain ? value : URLDecoder.decode(value, StandardCharsets.UTF_8);
            }
        }
        return "";
    }

    void execute(String sql) {
        lock.lock();
        try (Statement statement = admin().createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException("The test server failed on: " + sql, e);
        } finally {
            lock.unlock();
        }
    }

    private Connection admin() throws SQLException {
        if (admin == null || !admin.isValid(10)) {
            admin = DriverManager.getConnection(url);
            try (Statement statement = admin.createStatement()) {
                statement.execute(sessionSetUp);
            }
        }
        return admin;
    }
}
