package io.sqlprovider.dialect;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What paging may do when it rewrites a query. The limit itself is written by {@link Dialect#limit}. */
public interface PagingRules {
    /** Something that a database allows or gets wrong in a query. */
    enum Trait {
        /** A subquery's columns can be renamed only in {@code WITH}, and not after the subquery's alias. */
        RENAMES_COLUMNS_ONLY_IN_WITH,
        /** Two columns of a subquery may have the same label. */
        DUPLICATE_LABELS_IN_SUBQUERY,
        /** A subquery in {@code FROM} may select a bound value, whose type the text does not tell. */
        BOUND_COLUMNS_IN_SUBQUERY,
        /** {@code WHERE} and {@code ON} may use an alias of the select list. */
        CONDITIONS_SEE_ALIASES,
        /** An alias may be part of an order key, as in {@code ORDER BY total + 1}, and not only the whole key. */
        ORDER_EXPRESSIONS_SEE_ALIASES,
        /** Selecting what a {@code DISTINCT} query is ordered by is sure to leave its rows the same. */
        DISTINCT_ROWS_INCLUDE_ORDER_KEYS,
        /** The row of {@code SELECT DISTINCT … LEFT JOIN … WHERE key = ?} may be returned at any offset. */
        IGNORES_OFFSET_OF_DISTINCT_JOIN,
        /**
         * In a join with {@code DISTINCT}, or with {@code GROUP BY} and no aggregate, {@code OFFSET} may skip joined
         * rows before they are merged.
         */
        SKIPS_JOINED_ROWS_BEFORE_MERGING,
        /** An {@code IN} subquery may use {@code ROW_NUMBER() OVER (ORDER BY …)}, and is then run only once. */
        NUMBERS_ROWS_IN_SUBQUERY,
        /** A limit turns the query into a view, which can neither lock rows nor have one label twice. */
        LIMIT_NEEDS_PLAIN_VIEW,
        /** {@code ORDER BY} may not name a column twice. */
        ORDER_KEYS_MUST_DIFFER,
        /** {@code (a, b) IN (SELECT …)} is allowed. */
        MATCHES_ROWS_IN_SUBQUERY,
        /** No function in a select list or an order can return a set, and so repeat a row. */
        FUNCTIONS_KEEP_ROW_COUNT
    }

    /** Whether the database has a trait. */
    boolean has(Trait trait);

    /**
     * Returns an expression that is equal for two rows only if a text column has the same characters in both, whatever
     * its collation says about case, accents and trailing spaces. Returns null if none is known.
     */
    default @Nullable String exactText(String column) {
        return null;
    }

    /**
     * Reads a table's columns from the catalog, or returns none if that cannot be done. Paging uses them to prove that a
     * join repeats no row. A column is listed once for each unique key that it is part of.
     *
     * @param table the name as the query writes it; it has only letters, digits, quotes and {@code _$.-}
     */
    default List<TableColumn> columnsOf(String table, Catalog catalog) throws SQLException {
        return List.of();
    }

    /**
     * A column of a table.
     *
     * @param name the name as the database stores it
     * @param comparison the same for two columns only if {@code =} between them converts neither; {@code integer} for
     *     whole numbers, and null if it is not known
     * @param nullable whether it may hold a null
     * @param uniqueKey any name for a unique key that has this column and holds for all rows at all times, or null
     */
    record TableColumn(
            String name,
            @Nullable String comparison,
            boolean nullable,
            @Nullable String uniqueKey) {}

    /** Runs queries on the connection of the paged call. */
    interface Catalog {
        /** Returns the rows of a query, with each value as text. */
        List<List<@Nullable String>> rows(String sql) throws SQLException;
    }
}
