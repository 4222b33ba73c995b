package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SQLite through sqlite-jdbc. */
class SqliteProfile extends Profile {
    private static final Syntax SYNTAX =
            Syntax.of(Syntax.Rule.BRACKET_NAMES, Syntax.Rule.LIMIT_IS_RESERVED).withFunctions("""
            group_concat string_agg total ifnull iif
            concat_ws format hex instr length octet_length printf substr unhex
            ceil degrees log10 pi pow radians random trunc date datetime julianday strftime
            json_array json_each json_extract json_group_array json_insert json_object json_remove json_replace json_set
            jsonb_insert jsonb_set
            """);

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile(
            "^\\[SQLITE_ERROR] SQL error.*?(?:\\(no such column: \"?|has no column named )" + PLAIN_NAME + "[\"' )]");
    private static final Pattern DUPLICATE = Pattern.compile("^\\[SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)");

    @Override
    public String name() {
        return "SQLite";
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
    public @Nullable String returningKey() {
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

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case RENAMES_COLUMNS_ONLY_IN_WITH,
                    DUPLICATE_LABELS_IN_SUBQUERY,
                    BOUND_COLUMNS_IN_SUBQUERY,
                    CONDITIONS_SEE_ALIASES,
                    ORDER_EXPRESSIONS_SEE_ALIASES,
                    NUMBERS_ROWS_IN_SUBQUERY,
                    MATCHES_ROWS_IN_SUBQUERY -> true;
            default -> false;
        };
    }

    @Override
    public String exactText(String column) {
        return "HEX(" + column + ")";
    }

    /** The driver tells an insert by its first word. */
    @Override
    public boolean has(KeyRules.Trait trait) {
        return trait == KeyRules.Trait.LOST_AFTER_COMMENT;
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("org.sqlite.SQLiteDataSource");
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    @Override
    public boolean reportsColumnTypes() {
        return false;
    }

    /** SQLite has no SQLStates. */
    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("no such table")) {
            return Refusal.UNKNOWN_TABLE;
        } else if (message.contains("no such column") || message.contains("has no column named")) {
            return Refusal.UNKNOWN_COLUMN;
        }
        return message.contains("syntax error") ? Refusal.INVALID_SQL : null;
    }

    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure).replaceFirst("^\\[SQLITE_ERROR] [^(]*\\((.*?)\\)?$", "$1");
    }

    /** The error code is SQLite's result code. The extended code reaches JDBC only as the start of the message. */
    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        if (!failure.getClass().getName().startsWith("org.sqlite.")) {
            return null;
        }
        return switch (failure.getErrorCode()) {
            case 1 -> Meaning.BAD_SQL; // ERROR
            case 3, 8 -> Meaning.PERMISSION_DENIED; // PERM, READONLY
            case 5, 6 -> Meaning.LOCK_NOT_ACQUIRED; // BUSY, LOCKED
            case 9 -> Meaning.TIMEOUT; // INTERRUPT
            case 7, 10, 11, 13, 14, 26 -> Meaning.RESOURCE_FAILURE; // NOMEM, IOERR, CORRUPT, FULL, CANTOPEN, NOTADB
            case 18, 20 -> Meaning.BAD_DATA; // TOOBIG, MISMATCH
            case 19 -> find(DUPLICATE, failure) != null ? Meaning.DUPLICATE_KEY : Meaning.BAD_DATA; // CONSTRAINT
            default -> Meaning.OTHER;
        };
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return failure.getSQLState() == null ? find(UNKNOWN_COLUMN, failure) : null;
    }
}
