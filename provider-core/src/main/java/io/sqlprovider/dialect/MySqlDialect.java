package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.ReturningDialect;
import io.sqlprovider.internal.base.database.ValueDialect;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** MySQL and MariaDB. Either driver talks to either server, and what differs depends on the driver. */
final class MySqlDialect implements Dialect, ValueDialect, ReturningDialect {
    private static final Dialect CONNECTOR_J = new MySqlDialect(true);
    private static final Dialect MARIADB_DRIVER = new MySqlDialect(false);

    /** A year, which is the most that the server takes. */
    private static final long LONGEST_WRITE_TIMEOUT = 31_536_000;

    private final boolean connectorJ;

    private MySqlDialect(boolean connectorJ) {
        this.connectorJ = connectorJ;
    }

    static Dialect forDriver(@Nullable String driverName) {
        return driverName != null && driverName.contains("MariaDB") ? MARIADB_DRIVER : CONNECTOR_J;
    }

    @Override
    public String name() {
        return "MySQL";
    }

    @Override
    public int streamingFetchSize() {
        return connectorJ ? Integer.MIN_VALUE : Dialect.super.streamingFetchSize();
    }

    @Override
    public boolean streamBlocksConnection() {
        return true;
    }

    /** Connector/J has them with {@code useCursorFetch}, which may be set in the URL or in the pool's properties. */
    @Override
    public boolean hasServerCursors(Connection connection) throws SQLException {
        ConnectorJSetting setting = connectorJ ? ConnectorJSetting.find(connection, "useCursorFetch") : null;
        return setting != null && Boolean.TRUE.equals(setting.get());
    }

    /** The server gives up a client that reads nothing for {@code net_write_timeout}, which Connector/J sets itself. */
    @Override
    public @Nullable AutoCloseable waitForSlowReader(Connection connection) throws SQLException {
        boolean mariaDb = connection.getMetaData().getDatabaseProductVersion().contains("MariaDB");
        long usual;
        try (Statement statement = connection.createStatement();
                ResultSet limits = statement.executeQuery(
                        "SELECT @@net_write_timeout, @@" + (mariaDb ? "max_statement_time" : "max_execution_time"))) {
            if (!limits.next() || limits.getDouble(2) > 0) {
                return null;
            }
            usual = limits.getLong(1);
        }
        if (!connectorJ) {
            setWriteTimeout(connection, LONGEST_WRITE_TIMEOUT);
            return () -> setWriteTimeout(connection, usual);
        }
        ConnectorJSetting forStreams = ConnectorJSetting.find(connection, "netTimeoutForStreamingResults");
        if (forStreams == null) {
            return null;
        }
        Object before = forStreams.get();
        setWriteTimeout(connection, LONGEST_WRITE_TIMEOUT);
        forStreams.set(0);
        return () -> {
            forStreams.set(before);
            setWriteTimeout(connection, usual);
        };
    }

    private static void setWriteTimeout(Connection connection, long seconds) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET net_write_timeout = " + seconds);
        }
    }

    @Override
    public int maxParameters() {
        return 65_535;
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return connectorJ;
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return true;
    }

    @Override
    public String quote(String identifier) {
        return '`' + identifier.replace("`", "``") + '`';
    }

    @Override
    public String limit(String sql, long offset, long limit) {
        return sql + "\nLIMIT " + limit + " OFFSET " + offset;
    }

    @Override
    public boolean hasXmlType() {
        return connectorJ;
    }

    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setString(i, value.toString());
    }

    @Override
    public String quoteReserved(String word) {
        return quote(word);
    }

    @Override
    public int rowsPerInsert() {
        return 1000;
    }

    @Override
    public String defaultRow() {
        return "() VALUES ()";
    }

    /** Only MariaDB has sequences. */
    @Override
    public String nextValues(String sequence, int count) {
        String row = "SELECT NEXT VALUE FOR " + sequence;
        return String.join(" UNION ALL ", Collections.nCopies(Math.min(count, 100), row));
    }

    /** The clause fires on any unique index, and would then overwrite a row with another key. In that case the subquery gives two rows, which fails the statement. */
    @Override
    public String onExistingKey(List<String> keyColumns) {
        String sameKey =
                keyColumns.stream().map(key -> key + " = VALUES(" + key + ")").collect(Collectors.joining(" AND "));
        String first = keyColumns.get(0);
        return "ON DUPLICATE KEY UPDATE " + first + " = IF(" + sameKey + ", " + first + ", (SELECT " + first
                + " UNION ALL SELECT " + first + ")), ";
    }

    @Override
    public String keyAlias() {
        return "_rowid";
    }

    /** No key of one integer column, a server without the clause, or a user who may not read the table or the column. */
    @Override
    public boolean refusesReturning(SQLException failure) {
        return List.of(1054, 1064, 1142, 1143).contains(failure.getErrorCode());
    }

    @Override
    public boolean areKeysInRowOrder(ResultSetMetaData column, List<Long> keys) throws SQLException {
        return column.isAutoIncrement(1);
    }

    /** One setting of a Connector/J connection, reached by reflection since the driver is no dependency of ours. */
    private record ConnectorJSetting(Class<?> type, Object property) {

        /** Returns null for another driver, or behind a wrapper that hides this one. */
        static @Nullable ConnectorJSetting find(Connection connection, String name) {
            try {
                ClassLoader loader =
                        connection.unwrap(Connection.class).getClass().getClassLoader();
                Class<?> own = Class.forName("com.mysql.cj.jdbc.JdbcConnection", false, loader);
                Object all = own.getMethod("getPropertySet").invoke(connection.unwrap(own));
                Method byName = all.getClass().getMethod("getProperty", String.class);
                return new ConnectorJSetting(byName.getReturnType(), byName.invoke(all, name));
            } catch (ReflectiveOperationException | SQLException e) {
                return null;
            }
        }

        Object get() throws SQLException {
            try {
                return type.getMethod("getValue").invoke(property);
            } catch (ReflectiveOperationException e) {
                throw new SQLException("Could not read a setting of Connector/J", e);
            }
        }

        void set(Object value) throws SQLException {
            try {
                type.getMethod("setValue", Object.class).invoke(property, value);
            } catch (ReflectiveOperationException e) {
                throw new SQLException("Could not change a setting of Connector/J", e);
            }
        }
    }
}
