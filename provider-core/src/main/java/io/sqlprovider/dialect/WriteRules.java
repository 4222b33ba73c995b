package io.sqlprovider.dialect;

/**
 * How the generated CRUD methods write their inserts, upserts, locks and long lists. The defaults are standard SQL. See
 * also {@link Dialect#onExistingKey}, {@link Dialect#defaultRow()} and {@link Dialect#locksRows()}.
 */
public interface WriteRules {
    /** How {@code selectCountByExample} locks the rows that it counts. */
    enum LockedCount {
        /** The count selects from a subquery that has the lock. */
        IN_SUBQUERY,
        /** The count has the lock itself. */
        DIRECT,
        /** Neither is allowed, so the call fails before it sends anything. */
        IMPOSSIBLE
    }

    /** Whether {@link Dialect#defaultRow()} works. If not, such an insert is written as {@code (id) VALUES (DEFAULT)}. */
    default boolean hasDefaultRow() {
        return true;
    }

    /** The null that a query selects in place of a column which it leaves out, but which a record needs. */
    default String nullInPlaceOf(String column) {
        return "NULL";
    }

    /** What stands between the table's name and {@code ON} in a {@code MERGE}. It must give exactly one row. */
    default String mergeSource() {
        return "USING (VALUES (1)) upsert_source (upsert_one)";
    }

    /** What ends a {@code MERGE}. */
    default String mergeEnd() {
        return "";
    }

    /** Whether a {@code MERGE} may assign to a key column, as it does for an entity that has no other column. */
    default boolean mergeMayUpdateKey() {
        return true;
    }

    /** Whether a {@code MERGE} may name an identity column in its insert. If not, an upsert updates and then inserts. */
    default boolean mergeMayInsertIdentity() {
        return true;
    }

    /** What follows the table's name in a query that locks its rows. It may be empty. */
    default String tableLock() {
        return "";
    }

    /**
     * What ends a query that locks its rows. It may be empty.
     *
     * @param plain whether the query has no {@code ORDER BY}, {@code DISTINCT} or aggregate
     */
    default String lockClause(boolean plain) {
        return "FOR UPDATE";
    }

    /** How a count locks its rows. */
    default LockedCount lockedCount() {
        return LockedCount.IN_SUBQUERY;
    }

    /** The most composite keys that one statement looks up. */
    default int maxKeysPerStatement() {
        return 500;
    }

    /** The most values in one {@code IN} list, and at least 100. An example's longer list is written as several. */
    default int maxListSize() {
        return Integer.MAX_VALUE;
    }
}
