package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.ValueDialect;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** PostgreSQL through pgjdbc. */
final class PostgreSqlDialect implements Dialect, ValueDialect {
    static final Dialect INSTANCE = new PostgreSqlDialect();

    @Override
    public String name() {
        return "PostgreSQL";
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
    public int nullType(int sqlType) {
        return switch (sqlType) {
            case Types.BLOB, Types.CLOB -> Types.OTHER;
            case Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR, Types.NCLOB -> Types.VARCHAR;
            default -> sqlType;
        };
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
    public boolean takesZonedDateTime() {
        return false;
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
    public String nextValues(String sequence, int count) {
        return "SELECT nextval('" + sequence.replace("'", "''") + "') FROM generate_series(1, " + count + ")";
    }

    @Override
    public String onExistingKey(List<String> keyColumns) {
        return "ON CONFLICT (" + String.join(", ", keyColumns) + ") DO UPDATE SET ";
    }
}
