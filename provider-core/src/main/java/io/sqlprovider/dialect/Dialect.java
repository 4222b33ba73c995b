package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What differs between databases and between their drivers. A built-in dialect is chosen for each connection, unless
 * the configuration has one. To change something in a built-in dialect, extend {@link ForwardingDialect}.
 *
 * <p>The commonest questions are methods of this interface, and their defaults describe standard SQL and plain JDBC.
 * The others are grouped by topic: {@link #syntax()}, {@link #paging()}, {@link #keys()}, {@link #writes()}, {@link #values()},
 * {@link #errors()}, {@link #connections()} and {@link #describing()}. Implementations must be thread-safe. Later
 * releases may add default methods.
 */
public interface Dialect {
    /** Returns the built-in dialect for a connection's database and driver, or {@link #standard()}. It sends no SQL. */
    static Dialect of(Connection connection) throws SQLException {
        return Profiles.detect(connection);
    }

    /**
     * Returns a built-in dialect by the name of its database, such as {@code mysql}. Case, spaces and dashes are ignored.
     *
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    static Dialect named(String name) {
        return Profiles.named(name);
    }

    /** Returns the dialect of standard SQL, used for a database that has none of its own. */
    static Dialect standard() {
        return Profiles.standard();
    }

    /**
     * The name of the dialect. One that is named H2, PostgreSQL, MySQL, MariaDB or SQLite has that database's
     * {@link #syntax()}, {@link #paging()} and traits of {@link #keys()} by default.
     */
    String name();

    /** Returns the variant of this dialect for a connection's driver. It is asked often, and must send no SQL. */
    default Dialect forConnection(Connection connection) throws SQLException {
        return this;
    }

    /** How the database reads comments, strings and names. */
    default Syntax syntax() {
        return Profiles.namesake(name()).syntax();
    }

    /** What paging may do when it rewrites a query. */
    default PagingRules paging() {
        return Profiles.namesake(name()).paging();
    }

    /** How the driver reports generated keys. */
    @SuppressWarnings("UnnecessaryMethodReference") // only the traits are inherited
    default KeyRules keys() {
        return Profiles.namesake(name()).keys()::has;
    }

    /** How the generated CRUD methods write their inserts, upserts, locks and long lists. */
    default WriteRules writes() {
        return Profiles.standard();
    }

    /** How the driver wants its values. Null leaves that to the built-in dialect of each connection. */
    default @Nullable ValueRules values() {
        return null;
    }

    /** What the driver's exceptions mean. Null leaves that to the built-in dialects. */
    default @Nullable ErrorRules errors() {
        return null;
    }

    /** Where a connection leads and how its transactions behave. Null leaves that to its built-in dialect. */
    default @Nullable ConnectionRules connections() {
        return null;
    }

    /** How to check a statement without running it. Null leaves that to the built-in dialect of each connection. */
    default @Nullable DescribeRules describing() {
        return null;
    }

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

    /** Whether no {@link #flag} literal suits both kinds of column, so that generated SQL binds a boolean instead. */
    default boolean bindsFlags() {
        return false;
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

    /** Returns an expression for the next value of a sequence. */
    default String nextValue(String sequence) {
        return "NEXT VALUE FOR " + sequence;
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
