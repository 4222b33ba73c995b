package io.sqlprovider.testkit;

import com.mysql.cj.jdbc.MysqlDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/**
 * An empty schema of one test's own. Closing drops it, and fails if anything from {@link #dataSource()} was left open.
 *
 * <p>The methods that run SQL use a connection of their own in auto-commit mode and leave no trace in {@link #calls()}.
 */
public final class TestDatabase implements AutoCloseable {
    private static final String DERBY_TABLE = "select 1 from sys.systables natural join sys.sysschemas"
            + " where schemaname = current schema and tablename = upper(cast(? as varchar(128)))";

    private final Engine engine;
    private final Schema schema;
    private final Ledger ledger = new Ledger();
    private final ConnectionPool pool;
    private final ConnectionPool mysqlPool;
    private final DataSource dataSource;
    private final DataSource mysqlDataSource;
    private final AtomicBoolean closed = new AtomicBoolean();

    private TestDatabase(Engine engine, Schema schema) {
        this.engine = engine;
        this.schema = schema;
        this.pool = new ConnectionPool(schema.url());
        this.mysqlPool = new ConnectionPool(toMysql(schema.url()));
        this.dataSource = new WatchedDataSource(pool, ledger);
        this.mysqlDataSource = new WatchedDataSource(mysqlPool, ledger);
    }

    /** Makes a schema, or skips the calling test if the engine needs a server and there is none. */
    public static TestDatabase create(Engine engine) {
        return new TestDatabase(engine, Schema.create(engine));
    }

    public Engine engine() {
        return engine;
    }

    /** Whether a MySQL server stands in for MariaDB. A URL for Connector/J says so. */
    public boolean isMySql() {
        return url().startsWith("jdbc:mysql:");
    }

    /** Skips the rest of a test on MySQL, which lacks something that MariaDB has. */
    public void skipOnMySql(String lacking) {
        Assumptions.assumeFalse(isMySql(), "MySQL has no " + lacking);
    }

    /** Returns a server's query for the numbers from 1 to a multiple of 10,000, in order, as the column {@code id}. */
    public String series(long last) {
        if (engine == Engine.POSTGRESQL) {
            return "select generate_series(1, " + last + ") as id";
        }
        if (!isMySql()) {
            return "select seq as id from seq_1_to_" + last;
        }
        // MySQL has no such function. The hint makes the join run as nested loops, which keep the order.
        execute("create table digits (n int primary key)");
        execute(IntStream.range(0, 10_000)
                .mapToObj(n -> "(" + n + ")")
                .collect(Collectors.joining(",", "insert into digits values ", "")));
        return "select /*+ NO_BNL() */ high.n * 10000 + low.n + 1 as id from digits high straight_join digits low"
                + " where high.n < " + last / 10_000;
    }

    /** The watched way in: it records {@link #calls()} and notices leaks. Always the same instance. */
    public DataSource dataSource() {
        return dataSource;
    }

    /** A URL that selects this schema and logs in. Connections made from it are not watched. */
    public String url() {
        return schema.url();
    }

    public String username() {
        return schema.username();
    }

    public String password() {
        return schema.password();
    }

    /** Like {@link #dataSource()}, for a MariaDB database reached through MySQL Connector/J. */
    public DataSource mysqlDataSource() {
        requireMariaDb();
        return mysqlDataSource;
    }

    /** Like {@link #url()}, for a MariaDB database reached through MySQL Connector/J. */
    public String mysqlUrl() {
        requireMariaDb();
        return toMysql(url());
    }

    /** Connector/J as it is often tuned: it rewrites batches and caches statements. Its connections are not watched. */
    public DataSource tunedMysqlDataSource() {
        MysqlDataSource tuned = new MysqlDataSource();
        tuned.setUrl(mysqlUrl() + (url().contains("?") ? "&" : "?")
                + "rewriteBatchedStatements=true&useServerPrepStmts=true&cachePrepStmts=true");
        return tuned;
    }

    private void requireMariaDb() {
        if (engine != Engine.MARIADB) {
            throw new IllegalStateException("Connector/J cannot reach " + engine);
        }
    }

    private static String toMysql(String url) {
        return url.replace("jdbc:mariadb:", "jdbc:mysql:");
    }

    /** Runs each statement, after {@link Engine#expand expanding} its column types. */
    public void execute(String... statements) {
        for (String sql : statements) {
            withConnection(sql, connection -> {
                try (Statement statement = connection.createStatement()) {
                    return statement.execute(engine.expand(isMySql() ? sql.replace("{uuid}", "char(36)") : sql));
                }
            });
        }
    }

    /** Drops a table if it exists. Not every engine has a statement for that. */
    public void dropTable(String table) {
        if (engine != Engine.DERBY) {
            execute("drop table if exists " + table);
        } else if (!rows(DERBY_TABLE, table).isEmpty()) {
            execute("drop table " + table);
        }
    }

    /** Creates the table {@code one_row}, for SQL that cannot vary by engine and selects values from no table. */
    public void createOneRow() {
        execute("create table one_row (unused int)", "insert into one_row values (0)");
    }

    /** Like {@link #execute}, for statements separated by semicolons outside string literals. */
    public void executeScript(String script) {
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= script.length(); i++) {
            if (i == script.length() || (script.charAt(i) == ';' && !quoted)) {
                String sql = script.substring(start, i);
                if (!sql.isBlank()) {
                    execute(sql);
                }
                start = i + 1;
            } else if (script.charAt(i) == '\'') {
                quoted = !quoted;
            }
        }
    }

    /** Runs a write and returns the number of rows. */
    public int update(String sql, @Nullable Object... arguments) {
        return withStatement(sql, arguments, PreparedStatement::executeUpdate);
    }

    /** Reads all rows. Whole numbers come as {@code Long}, whatever the driver prefers. */
    public List<List<@Nullable Object>> rows(String sql, @Nullable Object... arguments) {
        List<List<@Nullable Object>> table = new ArrayList<>();
        forEachRow(sql, arguments, rows -> {
            List<@Nullable Object> row = new ArrayList<>();
            for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                Object value = rows.getObject(i);
                boolean narrow = value instanceof Integer || value instanceof Short || value instanceof Byte;
                row.add(narrow ? (Object) rows.getLong(i) : value);
            }
            return table.add(row);
        });
        return table;
    }

    /** Reads the first column of all rows. */
    public <T> List<@Nullable T> column(Class<T> type, String sql, @Nullable Object... arguments) {
        List<@Nullable T> column = new ArrayList<>();
        forEachRow(sql, arguments, rows -> {
            Object value = first(rows, type);
            return column.add(rows.wasNull() ? null : type.cast(value));
        });
        return column;
    }

    // Drivers differ in which conversions getObject(int, Class) makes.
    private static @Nullable Object first(ResultSet rows, Class<?> type) throws SQLException {
        return switch (type.getSimpleName()) {
            case "Long" -> rows.getLong(1);
            case "Integer" -> rows.getInt(1);
            case "String" -> rows.getString(1);
            case "BigDecimal" -> rows.getBigDecimal(1);
            case "byte[]" -> rows.getBytes(1);
            default -> rows.getObject(1, type);
        };
    }

    /** Reads the first column of the only row. */
    public <T> @Nullable T value(Class<T> type, String sql, @Nullable Object... arguments) {
        List<@Nullable T> column = column(type, sql, arguments);
        if (column.size() != 1) {
            throw new AssertionError("Expected one row but got " + column.size() + " from: " + sql);
        }
        return column.get(0);
    }

    /** Counts the rows of a table. */
    public long count(String table) {
        return Objects.requireNonNull(value(Long.class, "select count(*) from " + table));
    }

    /** What was executed through {@link #dataSource()} so far, in order. */
    public List<Call> calls() {
        return List.copyOf(ledger.calls);
    }

    /** The latest of {@link #calls()}. */
    public Call lastCall() {
        return calls().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new AssertionError("Nothing was executed"));
    }

    /** Forgets the calls so far. */
    public void clearCalls() {
        ledger.calls.clear();
    }

    /** Describes each connection, statement and result set that is open now. */
    public List<String> openResources() {
        return ledger.connections.stream()
                .flatMap(connection -> connection.openResources().stream())
                .map(Resource::description)
                .toList();
    }

    @Override
    public void close() {
        if (!closed.compareAndSet(false, true)) {
            return;
        }
        ledger.connections.forEach(WatchedConnection::closeAsLeaked);
        pool.close();
        mysqlPool.close();
        schema.drop().run();
        Resource first = ledger.leaks.peek();
        if (first != null) {
            throw new AssertionError(
                    "Left open on " + engine + ": "
                            + ledger.leaks.stream().map(Resource::description).toList(),
                    first.openedAt());
        }
    }

    private interface Work<A, R> {
        R apply(A argument) throws SQLException;
    }

    private void forEachRow(String sql, @Nullable Object[] arguments, Work<ResultSet, ?> action) {
        withStatement(sql, arguments, statement -> {
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    action.apply(rows);
                }
                return rows;
            }
        });
    }

    private <T> T withStatement(String sql, @Nullable Object[] arguments, Work<PreparedStatement, T> work) {
        return withConnection(sql, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < arguments.length; i++) {
                    statement.setObject(i + 1, arguments[i]);
                }
                return work.apply(statement);
            }
        });
    }

    private <T> T withConnection(String sql, Work<Connection, T> work) {
        try {
            Connection connection = pool.take();
            try {
                return work.apply(connection);
            } finally {
                pool.giveBack(connection);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(engine + " failed on: " + sql, e);
        }
    }
}
