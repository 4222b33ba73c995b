package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.ValueDialect;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** H2. */
final class H2Dialect implements Dialect, ValueDialect {
    static final Dialect INSTANCE = new H2Dialect();

    @Override
    public String name() {
        return "H2";
    }

    @Override
    public int maxParameters() {
        return 100_000;
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return true;
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return true;
    }

    /** H2 uses no index for an {@code OR} of several columns. */
    @Override
    public boolean matchesKeysAsRows() {
        return true;
    }

    /** H2 stores text as one JSON string, quotes and all, but parses bytes as a document. */
    @Override
    public void bindJson(PreparedStatement ps, int i, String json) throws SQLException {
        ps.setBytes(i, json.getBytes(StandardCharsets.UTF_8));
    }

    /** H2 folds the case of a name in backticks as it does that of a bare one, whichever way it is set up. */
    @Override
    public String quoteReserved(String word) {
        return '`' + word + '`';
    }

    /** No literal compares with both a boolean and a number here. */
    @Override
    public String hasFlag(String column, boolean value) {
        return "CAST(" + column + " AS INT) = " + flag(value);
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT NEXT VALUE FOR " + sequence + " FROM SYSTEM_RANGE(1, " + count + ")";
    }
}
