package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** MySQL and MariaDB. Either driver talks to either server, and what differs depends on the driver. */
class MySqlProfile extends Profile {
    private static final Syntax SYNTAX = Syntax.of(
                    Syntax.Rule.HASH_COMMENTS,
                    Syntax.Rule.DASH_COMMENTS_NEED_SPACE,
                    Syntax.Rule.CODE_IN_COMMENTS,
                    Syntax.Rule.BACKSLASH_ESCAPES,
                    Syntax.Rule.DOUBLE_QUOTED_STRINGS,
                    Syntax.Rule.NAMES_START_WITH_DIGITS,
                    Syntax.Rule.LIMIT_IS_RESERVED)
            .withFunctions("""
            index key match partition value xor datetime
            bit_and bit_or group_concat stddev stddev_pop stddev_samp var_pop var_samp variance
            convert greatest if ifnull isnull least
            ascii char_length character_length concat_ws field find_in_set format hex instr lcase left length locate
            lpad md5 octet_length position regexp_replace regexp_substr repeat reverse right rpad sha1 sha2 substr
            substring_index ucase unhex ceil degrees log10 pi pow radians rand truncate
            curdate date date_add date_format date_sub datediff day dayofmonth dayofweek from_unixtime hour last_day minute
            month now quarter second str_to_date sysdate timestampadd timestampdiff unix_timestamp week year
            json_array json_arrayagg json_contains json_extract json_insert json_object json_objectagg json_remove
            json_replace json_set json_unquote json_value
            """);

    private static final Pattern UNKNOWN_COLUMN =
            Pattern.compile("^(?:\\(conn=\\d+\\) )?Unknown column '" + PLAIN_NAME + "[\"' )]");
    private static final Pattern UPSERT_GUARD =
            Pattern.compile("ON DUPLICATE KEY UPDATE (.+?) = IF\\(.*\\(SELECT \\1 UNION ALL SELECT \\1\\)\\)");
    static final String CONNECTOR_J_CONNECTION = "com.mysql.cj.jdbc.JdbcConnection";
    private static final int DUPLICATE_ENTRY = 1062;
    private static final int SUBQUERY_HAS_SEVERAL_ROWS = 1242;

    static final MySqlProfile CONNECTOR_J = new MySqlProfile(true);
    private static final MySqlProfile MARIADB_DRIVER = new MySqlProfile(false);

    /** A year, which is the most that the server takes. */
    private static final long LONGEST_WRITE_TIMEOUT = 31_536_000;

    private final boolean connectorJ;

    MySqlProfile(boolean connectorJ) {
        this.connectorJ = connectorJ;
    }

    @Override
    List<String> productNames() {
        return List.of("MySQL", "MariaDB");
    }

    @Override
    Profile forDriver(DatabaseMetaData metaData) throws SQLException {
        return isConnectorJ(metaData) ? CONNECTOR_J : MARIADB_DRIVER;
    }

    /** Any driver but MariaDB's and OceanBase's, which derives from it, is taken for Connector/J or a wrapper of it. */
    static boolean isConnectorJ(DatabaseMetaData metaData) throws SQLException {
        String driver = String.valueOf(metaData.getDriverName());
        return !driver.contains("MariaDB") && !driver.startsWith("OceanBase");
    }

    @Override
    public Dialect forConnection(Connection connection) throws SQLException {
        return forDriver(connection.getMetaData());
    }

    @Override
    public String name() {
        return "MySQL";
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    boolean followsPlainJdbc() {
        return true;
    }

    @Override
    public int streamingFetchSize() {
        return connectorJ ? Integer.MIN_VALUE : super.streamingFetchSize();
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
    public @Nullable String returningKey() {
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

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case RENAMES_COLUMNS_ONLY_IN_WITH,
                    BOUND_COLUMNS_IN_SUBQUERY,
                    ORDER_EXPRESSIONS_SEE_ALIASES,
                    IGNORES_OFFSET_OF_DISTINCT_JOIN,
                    NUMBERS_ROWS_IN_SUBQUERY,
                    MATCHES_ROWS_IN_SUBQUERY,
                    FUNCTIONS_KEEP_ROW_COUNT -> true;
            default -> false;
        };
    }

    @Override
    public @Nullable String exactText(String column) {
        return "CAST(" + column + " AS BINARY)";
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return switch (trait) {
            case ONLY_FROM_AUTO_INCREMENT, REPORTED_FOR_EACH_RESULT, COUNTED_FROM_FIRST, GENERATED_FOR_ZERO -> true;
            default -> false;
        };
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("com.mysql.") || type.getName().startsWith("org.mariadb.");
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("com.mysql.cj.jdbc.MysqlDataSource")
                || className.equals("org.mariadb.jdbc.MariaDbDataSource")
                || className.equals("org.mariadb.jdbc.MariaDbPoolDataSource");
    }

    /** {@code user()} ends in the client's host, which differs between the instances of an application. */
    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) {
        return """
                select left(user(), char_length(user()) - locate('@', reverse(user()))), database(), @@server_id,
                  concat(@@read_only) not in ('0', 'OFF'), null""";
    }

    /** The server labels an expression with its text, and the drivers write the bound values into that text. */
    @Override
    public boolean putsValuesInLabels() {
        return true;
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return !connectorJ || driverInterface(connection, CONNECTOR_J_CONNECTION) != null;
    }

    /** Connector/J gets the metadata of its usual, client-side statements by running them. */
    @Override
    public @Nullable PreparedStatement prepareOnly(Connection connection, String sql) throws SQLException {
        Tokens tokens = Tokens.of(sql, SYNTAX);
        if (IntStream.range(0, tokens.size()).anyMatch(i -> needsLiteral(tokens, i))) {
            return null;
        }
        if (!connectorJ) {
            return connection.prepareStatement(sql);
        }
        Class<?> type = Objects.requireNonNull(driverInterface(connection, CONNECTOR_J_CONNECTION));
        try {
            return (PreparedStatement)
                    type.getMethod("serverPrepareStatement", String.class).invoke(connection.unwrap(type), sql);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof SQLException refusal ? refusal : new SQLException(e);
        }
    }

    /** MySQL's drivers write values into the text, so {@code "%"?"%"} runs although the server would not prepare it. */
    private static boolean needsLiteral(Tokens sql, int i) {
        boolean jsonPath = sql.is(i - 1, '>') && sql.is(sql.is(i - 2, '>') ? i - 3 : i - 2, '-');
        return sql.kind(i) == TokenKind.PARAMETER
                && (jsonPath
                        || isText(sql, i - 1)
                        || isText(sql, i + 1)
                        || Stream.of("separator", "date", "time", "timestamp").anyMatch(word -> sql.is(i - 1, word)));
    }

    private static boolean isText(Tokens sql, int i) {
        return sql.kind(i) == TokenKind.STRING || sql.text(i).startsWith("\"");
    }

    /** The state 42000 also stands for a lack of privileges and much else, so the code decides. */
    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (failure.getErrorCode()) {
            case 1064 -> Refusal.INVALID_SQL;
            case 1049 -> Refusal.UNKNOWN_TABLE; // an unknown database
            default -> super.refusalOf(failure, sql);
        };
    }

    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure).replaceFirst("^\\(conn=\\d+\\) ", "");
    }

    /** Other vendors use the same error codes for other things, so a code counts only together with its SQLState. */
    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        // In a stream or a batch, Connector/J reports a lost connection in one of these two ways.
        Throwable cause = failure.getCause();
        if ((state.equals("S1000") && cause instanceof IOException)
                || (cause != null
                        && cause.getClass().getName().equals("com.mysql.cj.exceptions.StatementIsClosedException"))) {
            return Meaning.HIDDEN_DISCONNECT;
        }
        return switch (state + " " + failure.getErrorCode()) {
            case "70100 1927" -> Meaning.RESOURCE_FAILURE; // the connection was killed
            case "HY000 1020" -> Meaning.SERIALIZATION_FAILURE;
            case "HY000 1366", "HY000 3819", "01000 1265" -> Meaning.BAD_DATA; // incorrect, checked, truncated
            default -> state.equals("70100") ? Meaning.TIMEOUT : null;
        };
    }

    /** Turns the failure that {@link #onExistingKey} provokes into the duplicate key that it stands for. */
    @Override
    public @Nullable SQLException restate(SQLException failure, String sql) {
        if (failure.getErrorCode() != SUBQUERY_HAS_SEVERAL_ROWS
                || !UPSERT_GUARD.matcher(sql).find()) {
            return null;
        }
        String message = "A row with another key holds a unique value of the upserted row.";
        return failure instanceof BatchUpdateException batch
                ? new BatchUpdateException(message, "23000", DUPLICATE_ENTRY, batch.getUpdateCounts(), failure)
                : new SQLIntegrityConstraintViolationException(message, "23000", DUPLICATE_ENTRY, failure);
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return "42S22".equals(failure.getSQLState()) ? find(UNKNOWN_COLUMN, failure) : null;
    }

    @Override
    public List<TableColumn> columnsOf(String table, Catalog catalog) throws SQLException {
        return catalog.rows("SHOW FULL COLUMNS FROM " + table).stream()
                .map(MySqlProfile::columnOf)
                .toList();
    }

    /** The row has the field, its type, its collation, whether it is nullable, and its kind of key. */
    private static TableColumn columnOf(List<@Nullable String> shown) {
        String name = String.valueOf(shown.get(0));
        String type = String.valueOf(shown.get(1));
        String comparison = null;
        if (type.matches("(tiny|small|medium|big)?int\\b.*")) {
            comparison = "integer";
        } else if (type.equals("uuid")) {
            comparison = type;
        } else if (type.matches("(var)?char\\b.*")) {
            comparison = shown.get(2);
        }
        // Every column of the primary key is marked PRI. UNI marks a column that is unique by itself.
        String key = "PRI".equals(shown.get(4)) ? "" : "UNI".equals(shown.get(4)) ? name : null;
        return new TableColumn(name, comparison, !"NO".equals(shown.get(3)), key);
    }

    /** One setting of a Connector/J connection, reached by reflection since the driver is no dependency of ours. */
    private record ConnectorJSetting(Class<?> type, Object property) {

        /** Returns null for another driver, or behind a wrapper that hides this one. */
        static @Nullable ConnectorJSetting find(Connection connection, String name) {
            try {
                Class<?> own = driverInterface(connection, CONNECTOR_J_CONNECTION);
                if (own == null) {
                    return null;
                }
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
