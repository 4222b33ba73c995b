package io.sqlprovider.compat.jdbc;

import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs single statements on a connection, with {@code ?} for each argument. It neither commits nor closes the connection.
 * Not thread-safe.
 */
public class SqlRunner {
    /** What {@link #insert} returns when it has no key. */
    public static final int NO_GENERATED_KEY = -2_147_482_647;

    private final Connection connection;
    private final TypeHandlerRegistry handlers = new TypeHandlerRegistry();
    private boolean useGeneratedKeys;

    /** Creates a runner on a connection. */
    public SqlRunner(Connection connection) {
        this.connection = connection;
    }

    /** Sets whether {@link #insert} asks for the generated key. At first it does not. */
    public void setUseGeneratedKeySupport(boolean useGeneratedKeys) {
        this.useGeneratedKeys = useGeneratedKeys;
    }

    /**
     * Returns the only row, by its column labels in upper case.
     *
     * @throws SQLException if there is no row, or more than one
     */
    public Map<String, @Nullable Object> selectOne(String sql, @Nullable Object... arguments) throws SQLException {
        List<Map<String, @Nullable Object>> rows = selectAll(sql, arguments);
        if (rows.size() != 1) {
            throw new SQLException("selectOne needs exactly one row, but the statement gave " + rows.size() + ".");
        }
        return rows.get(0);
    }

    /** Returns each row, by its column labels in upper case. */
    public List<Map<String, @Nullable Object>> selectAll(String sql, @Nullable Object... arguments)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                return read(rows);
            }
        }
    }

    /**
     * Runs an insert, and returns its generated key. That is {@link #NO_GENERATED_KEY} unless keys were asked for, one row was
     * inserted, and its key fits an {@code int}.
     */
    public int insert(String sql, @Nullable Object... arguments) throws SQLException {
        if (!useGeneratedKeys) {
            update(sql, arguments);
            return NO_GENERATED_KEY;
        }
        try (PreparedStatement statement = connection.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS)) {
            bind(statement, arguments);
            statement.executeUpdate();
            try (ResultSet keys = statement.getGeneratedKeys()) {
                return onlyKey(keys);
            }
        }
    }

    /** Runs an update, and returns the number of rows. */
    public int update(String sql, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
        }
    }

    /** Runs a delete, and returns the number of rows. */
    public int delete(String sql, @Nullable Object... arguments) throws SQLException {
        return update(sql, arguments);
    }

    /** Runs any statement that has no arguments, such as DDL. */
    public void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Closes the connection, and ignores a failure to do so. */
    public void closeConnection() {
        Connections.closeQuietly(connection);
    }

    private void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            if (argument == null || argument instanceof Null) {
                JdbcType type = argument instanceof Null typed ? typed.getJdbcType() : JdbcType.NULL;
                handlerOf(String.class).setParameter(statement, i + 1, null, type);
            } else {
                handlerOf(argument.getClass()).setParameter(statement, i + 1, argument, null);
            }
        }
    }

    @SuppressWarnings("unchecked") // it is given only values of this class
    private TypeHandler<Object> handlerOf(Class<?> type) throws SQLException {
        TypeHandler<?> handler = handlers.getTypeHandler(type);
        if (handler == null) {
            throw new SQLException(
                    "SqlRunner cannot bind a " + type.getName() + ", which has no built-in type handler.");
        }
        return (TypeHandler<Object>) handler;
    }

    private List<Map<String, @Nullable Object>> read(ResultSet rows) throws SQLException {
        ResultSetMetaData metadata = rows.getMetaData();
        List<Column> columns = new ArrayList<>();
        for (int i = 1; i <= metadata.getColumnCount(); i++) {
            String className = metadata.getColumnClassName(i);
            Class<?> type = className == null ? null : ClassPath.find(className);
            String label = metadata.getColumnLabel(i).toUpperCase(Locale.ROOT);
            columns.add(new Column(i, label, type == null ? null : handlers.getTypeHandler(type)));
        }
        List<Map<String, @Nullable Object>> results = new ArrayList<>();
        while (rows.next()) {
            Map<String, @Nullable Object> row = new HashMap<>();
            for (Column column : columns) {
                row.put(column.label(), column.read(rows));
            }
            results.add(row);
        }
        return results;
    }

    /** Some drivers return the whole row, so the key is the first column that the database numbers, or else the first. */
    private static int onlyKey(ResultSet keys) throws SQLException {
        if (!keys.next()) {
            return NO_GENERATED_KEY;
        }
        ResultSetMetaData metadata = keys.getMetaData();
        int keyColumn = 1;
        for (int i = metadata.getColumnCount(); i >= 1; i--) {
            if (metadata.isAutoIncrement(i)) {
                keyColumn = i;
            }
        }
        String key = keys.getString(keyColumn);
        try {
            return key == null || keys.next() ? NO_GENERATED_KEY : Integer.parseInt(key);
        } catch (NumberFormatException notAnInt) {
            return NO_GENERATED_KEY;
        }
    }

    private record Column(int index, String label, @Nullable TypeHandler<?> handler) {
        @Nullable
        Object read(ResultSet row) throws SQLException {
            return handler == null ? row.getObject(index) : handler.getResult(row, index);
        }
    }
}
