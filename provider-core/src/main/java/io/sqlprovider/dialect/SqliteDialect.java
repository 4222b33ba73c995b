package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.ReturningDialect;
import io.sqlprovider.internal.base.database.ValueDialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** SQLite through sqlite-jdbc. */
final class SqliteDialect implements Dialect, ValueDialect, ReturningDialect {
    static final Dialect INSTANCE = new SqliteDialect();

    @Override
    public String name() {
        return "SQLite";
    }

    @Override
    public boolean keepsHiddenSavepoints() {
        return true;
    }

    @Override
    public int maxParameters() {
        return 32_766;
    }

    @Override
    public String limit(String sql, long offset, long limit) {
        return sql + "\nLIMIT " + limit + " OFFSET " + offset;
    }

    @Override
    public boolean hasNationalText() {
        return false;
    }

    @Override
    public boolean hasXmlType() {
        return false;
    }

    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setString(i, value.toString());
    }

    /** The driver takes no stream of unknown length. */
    @Override
    public void bindStream(PreparedStatement ps, int i, InputStream stream) throws SQLException {
        try {
            ps.setBytes(i, stream.readAllBytes());
        } catch (IOException e) {
            throw new SQLException("Could not read the stream of parameter " + i, e);
        }
    }

    @Override
    public void bindReader(PreparedStatement ps, int i, Reader reader) throws SQLException {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new SQLException("Could not read the stream of parameter " + i, e);
        }
        ps.setString(i, text.toString());
    }

    @Override
    public String quoteReserved(String word) {
        return quote(word);
    }

    @Override
    public boolean locksRows() {
        return false;
    }

    @Override
    public String onExistingKey(List<String> keyColumns) {
        return "ON CONFLICT (" + String.join(", ", keyColumns) + ") DO UPDATE SET ";
    }

    @Override
    public String keyAlias() {
        return "rowid";
    }

    /** Code 1 is that of SQL that does not compile, as on a table without a rowid. */
    @Override
    public boolean refusesReturning(SQLException failure) {
        return failure.getErrorCode() == 1;
    }

    /** SQLite promises no order for returned rows. It makes keys in ascending order, so that order proves itself. */
    @Override
    public boolean areKeysInRowOrder(ResultSetMetaData column, List<Long> keys) {
        return IntStream.range(1, keys.size()).allMatch(i -> keys.get(i - 1) < keys.get(i));
    }
}
