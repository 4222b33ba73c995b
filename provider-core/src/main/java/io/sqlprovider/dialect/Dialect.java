package io.sqlprovider.dialect;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What differs between databases and between their drivers. The default methods describe standard SQL and plain
 * JDBC, so a dialect for another database overrides only what that database does differently. Implementations
 * must be thread-safe. Later releases may add default methods.
 */
public interface Dialect {
    /** Returns the built-in dialect for a connection's database and driver, or {@link #standard()}. It sends no SQL. */
    static Dialect of(Connection connection) throws SQLException {
        DatabaseMetaData metaData = connection.getMetaData();
        return switch (String.valueOf(metaData.getDatabaseProductName())) {
            case "H2" -> H2Dialect.INSTANCE;
            case "PostgreSQL" -> PostgreSqlDialect.INSTANCE;
            case "SQLite" -> SqliteDialect.INSTANCE;
            case "MySQL", "MariaDB" -> MySqlDialect.forDriver(metaData.getDriverName());
            default -> standard();
        };
    }

    /** Returns the dialect of standard SQL, used for a database that has none of its own. */
    static Dialect standard() {
        return StandardDialect.INSTANCE;
    }

    /** The name of the dialect. The built-in ones are H2, PostgreSQL, MySQL (also for MariaDB), SQLite and Standard. */
    String name();

    /** The fetch size that makes the driver stream rows instead of loading them all. */
    default int streamingFetchSize() {
        return 1000;
    }

    /** Whether the driver streams only while auto-commit is off. */
    default boolean streamsOnlyInTransaction() {
        return false;
    }

    /** Whether an open stream occupies its connection, so that another statement fails or loads the stream's rows. */
    default boolean streamBlocksConnection() {
        return false;
    }

    /** Whether, on this connection, a positive fetch size opens a cursor on the server that occupies nothing. */
    default boolean hasServerCursors(Connection connection) throws SQLException {
        return false;
    }

    /**
     * Makes sure that the server waits for the reader of the next stream, however long that pauses. It is asked only for
     * a connection that nothing else uses until the result is closed.
     *
     * @return what puts the connection's settings back, or null if a time-out remains. The call then fetches all rows.
     */
    default @Nullable AutoCloseable waitForSlowReader(Connection connection) throws SQLException {
        return null;
    }

    /** Whether a savepoint only hides an earlier one of the same name. In standard SQL it replaces that one. */
    default boolean keepsHiddenSavepoints() {
        return false;
    }

    /** The most parameters that one statement may have. The default is low enough for any common database. */
    default int maxParameters() {
        return 2000;
    }

    /** Whether an insert with several {@code VALUES} rows gives the generated key of each row. */
    default boolean returnsKeysOfMultiRowInsert() {
        return false;
    }

    /** Whether a JDBC batch of inserts gives the generated key of each row. */
    default boolean returnsKeysOfBatch() {
        return false;
    }

    /** Quotes one identifier, keeping its case. */
    default String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    /**
     * Returns a query that skips {@code offset} rows and gives at most {@code limit}. The query given must have no
     * limit, locking clause or closing semicolon of its own; it may end in a comment.
     */
    default String limit(String sql, long offset, long limit) {
        return sql + "\nOFFSET " + offset + " ROWS FETCH NEXT " + limit + " ROWS ONLY";
    }

    /** Quotes a reserved word so that it names what it would name without quotes, if that were allowed. */
    default String quoteReserved(String word) {
        return quote(word.toUpperCase(Locale.ROOT));
    }

    /** Returns the literal that stores a flag in a boolean or a numeric column. */
    default String flag(boolean value) {
        return value ? "1" : "0";
    }

    /** Returns the condition that a boolean or a numeric column holds a flag. */
    default String hasFlag(String column, boolean value) {
        return column + " = " + flag(value);
    }

    /** Whether a query may end in {@code FOR UPDATE}. */
    default boolean locksRows() {
        return true;
    }

    /** Whether to look up many composite keys with {@code (a, b) IN ((?, ?), …)}, and not with {@code OR}. */
    default boolean matchesKeysAsRows() {
        return false;
    }

    /** The most {@code VALUES} rows to put in one insert. With 1, a list is inserted as a JDBC batch. */
    default int rowsPerInsert() {
        return 1;
    }

    /** What follows the table's name in an insert that gives no column a value. */
    default String defaultRow() {
        return "DEFAULT VALUES";
    }

    /** Returns a query for the next values of a sequence, one in each row: at least one, and at most {@code count}. */
    default String nextValues(String sequence, int count) {
        return "VALUES (NEXT VALUE FOR " + sequence + ")";
    }

    /**
     * Returns what follows an insert's values to make it update the row with the same key, up to the place where
     * assignments may follow. Null says that the database uses {@code MERGE} for this.
     */
    default @Nullable String onExistingKey(List<String> keyColumns) {
        return null;
    }
}
