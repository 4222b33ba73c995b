package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PostgreSQL through pgjdbc. */
class PostgreSqlProfile extends Profile {
    private static final Syntax SYNTAX = Syntax.of(
                    Syntax.Rule.NESTED_COMMENTS,
                    Syntax.Rule.ESCAPE_STRINGS,
                    Syntax.Rule.DOLLAR_QUOTES,
                    Syntax.Rule.LIMIT_IS_RESERVED)
            .withFunctions("""
            array_agg bit_and bit_or bool_and bool_or every mode stddev stddev_pop stddev_samp string_agg var_pop var_samp
            variance convert decode greatest least
            ascii btrim char_length character_length chr concat_ws encode format initcap left length lpad md5 octet_length
            overlay position regexp_replace repeat reverse right rpad split_part starts_with strpos substr translate
            regexp_like regexp_substr ceil degrees log10 pi pow radians random trunc
            age date date_part date_trunc now to_char to_date to_number to_timestamp
            array_append array_length array_position array_remove array_to_string cardinality generate_series
            string_to_array unnest
            json_agg json_build_array json_build_object json_each json_object jsonb_agg jsonb_array_elements
            jsonb_build_array jsonb_build_object jsonb_each jsonb_insert jsonb_set row_to_json to_json to_jsonb
            plainto_tsquery to_tsquery to_tsvector ts_rank websearch_to_tsquery
            """);

    /** A table that others inherit from also gives their rows, which its indexes do not cover. */
    private static final String TABLE_COLUMNS = """
            SELECT a.attname, CASE WHEN a.atttypid IN (20, 21, 23) THEN 'integer' WHEN a.atttypid = 2950 THEN 'uuid' \
            WHEN a.atttypid IN (25, 1042, 1043) AND a.attcollation = 100 THEN format_type(a.atttypid, NULL) END, \
            CASE WHEN a.attnotnull THEN 'NO' ELSE 'YES' END, i.indexrelid \
            FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid \
            LEFT JOIN pg_index i ON i.indrelid = c.oid AND a.attnum = ANY (i.indkey) AND i.indisunique \
            AND i.indisvalid AND i.indimmediate AND i.indpred IS NULL AND i.indexprs IS NULL \
            AND (c.relkind = 'p' OR NOT c.relhassubclass) \
            WHERE a.attnum > 0 AND NOT a.attisdropped AND c.oid = to_regclass('%s')""";

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("^ERROR: column \"?" + PLAIN_NAME + "[\"' )]");

    @Override
    public String name() {
        return "PostgreSQL";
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
    public boolean streamsOnlyInTransaction() {
        return true;
    }

    /** These limits protect the server from long transactions, so they are obeyed and not lifted. */
    @Override
    public @Nullable AutoCloseable waitForSlowReader(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet limits =
                        statement.executeQuery("SELECT current_setting('idle_in_transaction_session_timeout'),"
                                + " coalesce(current_setting('transaction_timeout', true), '0')")) {
            return limits.next()
                            && limits.getString(1).equals("0")
                            && limits.getString(2).equals("0")
                    ? () -> {}
                    : null;
        }
    }

    @Override
    public boolean keepsHiddenSavepoints() {
        return true;
    }

    @Override
    public int maxParameters() {
        return 65_535;
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return true;
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return true;
    }

    @Override
    public String limit(String sql, long offset, long limit) {
        return sql + "\nLIMIT " + limit + " OFFSET " + offset;
    }

    /** To the driver, BLOB and CLOB mean oid, which a bytea column refuses. It knows no national types. */
    @Override
    public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        ps.setNull(
                i,
                switch (sqlType) {
                    case Types.BLOB, Types.CLOB -> Types.OTHER;
                    case Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR, Types.NCLOB -> Types.VARCHAR;
                    default -> sqlType;
                });
    }

    @Override
    public boolean hasNationalText() {
        return false;
    }

    @Override
    public boolean hasLargeObjectIds() {
        return true;
    }

    @Override
    public void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
        ps.setObject(i, value instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : value);
    }

    @Override
    public String arrayElementType(String jdbcName) {
        return switch (jdbcName) {
            case "TINYINT" -> "int2";
            case "REAL" -> "float4";
            case "DOUBLE" -> "float8";
            case "VARBINARY" -> "bytea";
            case "TIME_WITH_TIMEZONE" -> "timetz";
            case "TIMESTAMP_WITH_TIMEZONE" -> "timestamptz";
            default -> jdbcName;
        };
    }

    /** The driver sends OTHER with no type, and the server then takes the type from the column. */
    @Override
    public void bindLiteral(PreparedStatement ps, int i, @Nullable String text) throws SQLException {
        if (text == null) {
            ps.setNull(i, Types.OTHER);
        } else {
            ps.setObject(i, text, Types.OTHER);
        }
    }

    @Override
    public void bindStream(PreparedStatement ps, int i, InputStream stream) throws SQLException {
        if (wantsLargeObject(ps, i)) {
            ps.setBlob(i, stream);
        } else {
            ps.setBinaryStream(i, stream);
        }
    }

    @Override
    public void bindReader(PreparedStatement ps, int i, Reader reader) throws SQLException {
        if (wantsLargeObject(ps, i)) {
            ps.setClob(i, reader);
        } else {
            ps.setCharacterStream(i, reader);
        }
    }

    /**
     * Costs a round trip, which only streams pay. Without it a text column would silently get the number of a large
     * object in place of the text.
     */
    private static boolean wantsLargeObject(PreparedStatement ps, int i) throws SQLException {
        return ps.getParameterMetaData().getParameterType(i) == Types.BIGINT;
    }

    @Override
    public String quoteReserved(String word) {
        return quote(word.toLowerCase(Locale.ROOT));
    }

    /** A number does not convert to a boolean here, but text converts to either. */
    @Override
    public String flag(boolean value) {
        return value ? "'1'" : "'0'";
    }

    @Override
    public int rowsPerInsert() {
        return 250;
    }

    @Override
    public String nextValue(String sequence) {
        return "nextval('" + sequence.replace("'", "''") + "')";
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT " + nextValue(sequence) + " FROM generate_series(1, " + count + ")";
    }

    @Override
    public @Nullable String onExistingKey(List<String> keyColumns) {
        return "ON CONFLICT (" + String.join(", ", keyColumns) + ") DO UPDATE SET ";
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case DUPLICATE_LABELS_IN_SUBQUERY,
                    BOUND_COLUMNS_IN_SUBQUERY,
                    DISTINCT_ROWS_INCLUDE_ORDER_KEYS,
                    NUMBERS_ROWS_IN_SUBQUERY,
                    MATCHES_ROWS_IN_SUBQUERY -> true;
            default -> false;
        };
    }

    @Override
    public @Nullable String exactText(String column) {
        return "CONVERT_TO(CAST(" + column + " AS TEXT), 'UTF8')";
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return trait == KeyRules.Trait.REPORTED_FOR_ANY_WRITE;
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("org.postgresql.");
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("org.postgresql.ds.PGSimpleDataSource");
    }

    /** Redshift reports version 8. It lacks these functions, and a failure would abort the transaction. */
    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) throws SQLException {
        return metaData.getDatabaseMajorVersion() < 9 ? null : """
                select current_user, current_schemas(false), pg_is_in_recovery(), pg_is_in_recovery(),
                  current_setting('transaction_isolation')""";
    }

    @Override
    public boolean allowsDirtyReads() {
        return false;
    }

    @Override
    public boolean failureAbortsTransaction() {
        return true;
    }

    /** The simple query protocol cannot describe a statement. */
    @Override
    public boolean canDescribe(Connection connection) throws SQLException {
        Class<?> type = driverInterface(connection, "org.postgresql.PGConnection");
        try {
            return type != null
                    && !String.valueOf(type.getMethod("getPreferQueryMode").invoke(connection.unwrap(type)))
                            .equalsIgnoreCase("simple");
        } catch (ReflectiveOperationException otherDriver) {
            return false;
        }
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (String.valueOf(failure.getSQLState())) {
            case "42P01" -> Refusal.UNKNOWN_TABLE;
            case "42703" -> Refusal.UNKNOWN_COLUMN;
            case "42601" -> Refusal.INVALID_SQL;
            default -> null;
        };
    }

    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure).replaceFirst("^ERROR: ", "");
    }

    /** The states of class 57P say that the server ended the session. */
    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        if (state.equals("57014")) {
            return Meaning.TIMEOUT;
        }
        return state.startsWith("57P") ? Meaning.RESOURCE_FAILURE : null;
    }

    /** "Where:" marks SQL that a function ran, and may have built from a value. */
    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return "42703".equals(failure.getSQLState())
                        && !String.valueOf(failure.getMessage()).contains("Where:")
                ? find(UNKNOWN_COLUMN, failure)
                : null;
    }

    @Override
    public List<TableColumn> columnsOf(String table, Catalog catalog) throws SQLException {
        return catalog.rows(TABLE_COLUMNS.replace("%s", table)).stream()
                .map(row ->
                        new TableColumn(String.valueOf(row.get(0)), row.get(1), !"NO".equals(row.get(2)), row.get(3)))
                .toList();
    }
}
