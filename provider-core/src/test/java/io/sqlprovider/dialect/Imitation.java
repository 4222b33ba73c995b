package io.sqlprovider.dialect;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;

/** A data source that reports a product name, records what it is sent, and runs nothing. Every query gives numbers. */
final class Imitation {
    /** The SQL of each prepared statement, with its white space shrunk and any key columns after it. */
    final List<String> sent = new ArrayList<>();

    /** The other calls that matter, such as {@code setNull[1, 0]}. */
    final List<String> calls = new ArrayList<>();

    String version = "1";
    String driver = "Driver";
    String url = "jdbc:imitation:";
    List<String> labels = List.of("ID");
    List<Long> rows = List.of();
    int updateCount = 1;
    SQLException failure;

    private final String product;
    private boolean autoCommit = true;
    private long lastKey = 40;

    Imitation(String product) {
        this.product = product;
    }

    /** Calls a mapper in a transaction. */
    <M, R> R call(Class<M> mapper, Function<M, R> call) {
        return call(configuration -> {}, mapper, call);
    }

    <M, R> R call(Consumer<Configuration> change, Class<M> mapper, Function<M, R> call) {
        Configuration configuration = Factories.configuration(dataSource(), mapper);
        change.accept(configuration);
        try (SqlSession session = Factories.build(configuration).openSession()) {
            return call.apply(session.getMapper(mapper));
        }
    }

    /** Returns the SQL that one call sends. */
    <M> List<String> sql(Class<M> mapper, Function<M, ?> call) {
        sent.clear();
        call(mapper, call);
        return List.copyOf(sent);
    }

    DataSource dataSource() {
        return imitate(DataSource.class, (name, arguments) -> name.equals("getConnection") ? connection() : null);
    }

    Connection connection() {
        Connection[] self = new Connection[1];
        self[0] = imitate(Connection.class, (name, arguments) -> switch (name) {
            case "getMetaData" -> metaData();
            case "getAutoCommit" -> autoCommit;
            case "setAutoCommit" -> {
                autoCommit = (Boolean) arguments[0];
                yield null;
            }
            case "unwrap" -> self[0];
            case "prepareStatement" -> {
                boolean named = arguments.length > 1 && arguments[1] instanceof String[];
                sent.add(((String) arguments[0]).replaceAll("\\s+", " ").strip()
                        + (named ? " -> " + Arrays.toString((String[]) arguments[1]) : ""));
                yield statement(self[0], (String) arguments[0]);
            }
            case "setSavepoint", "releaseSavepoint" -> {
                calls.add(name);
                yield imitate(Savepoint.class, (any, none) -> null);
            }
            default -> null;
        });
        return self[0];
    }

    private DatabaseMetaData metaData() {
        return imitate(DatabaseMetaData.class, (name, arguments) -> switch (name) {
            case "getDatabaseProductName" -> product;
            case "getDatabaseProductVersion" -> version;
            case "getDriverName" -> driver;
            case "getURL" -> url;
            case "getTables", "getColumns" -> results(List.of("NAME"), List.of());
            default -> null;
        });
    }

    private PreparedStatement statement(Connection connection, String sql) {
        boolean query = sql.toLowerCase(Locale.ROOT).matches("(?s)(select|with)\\b.*");
        int[] batched = new int[1];
        boolean[] exhausted = new boolean[1];
        return imitate(PreparedStatement.class, (name, arguments) -> {
            if (failure != null && (name.startsWith("execute") || name.equals("getMetaData"))) {
                throw failure;
            }
            if (name.startsWith("set") && arguments.length == 2) {
                calls.add(name + Arrays.toString(arguments));
            }
            return switch (name) {
                case "getConnection" -> connection;
                case "execute" -> query;
                case "executeQuery", "getResultSet" -> results(labels, rows);
                case "getGeneratedKeys" -> results(List.of("KEY"), List.of(++lastKey));
                case "getMoreResults" -> {
                    exhausted[0] = true;
                    yield false;
                }
                case "getUpdateCount", "executeUpdate" -> query || exhausted[0] ? -1 : updateCount;
                case "addBatch" -> batched[0]++;
                case "executeBatch" -> {
                    int[] counts = new int[batched[0]];
                    Arrays.fill(counts, updateCount);
                    yield counts;
                }
                default -> null;
            };
        });
    }

    private static ResultSet results(List<String> labels, List<Long> rows) {
        ResultSetMetaData columns = imitate(ResultSetMetaData.class, (name, arguments) -> switch (name) {
            case "getColumnCount" -> labels.size();
            case "getColumnLabel", "getColumnName" -> labels.get((Integer) arguments[0] - 1);
            case "getColumnType" -> Types.BIGINT;
            case "getColumnClassName" -> Long.class.getName();
            default -> null;
        });
        int[] row = {-1};
        return imitate(ResultSet.class, (name, arguments) -> switch (name) {
            case "getMetaData" -> columns;
            case "getType" -> ResultSet.TYPE_FORWARD_ONLY;
            case "next" -> ++row[0] < rows.size();
            case "getLong", "getObject" -> rows.get(row[0]);
            case "getInt" -> rows.get(row[0]).intValue();
            default -> null;
        });
    }

    /** Where the answer is null, a method with a primitive result gives zero or false. */
    private static <T> T imitate(Class<T> type, Answers answers) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object answer = answers.to(method.getName(), arguments == null ? new Object[0] : arguments);
                    Class<?> result = method.getReturnType();
                    return answer == null && result.isPrimitive() && result != void.class
                            ? Array.get(Array.newInstance(result, 1), 0)
                            : answer;
                }));
    }

    private interface Answers {
        Object to(String method, Object[] arguments) throws SQLException;
    }
}
