package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.sqltext.Flavor;
import org.jspecify.annotations.Nullable;

/** Every question that paging asks about a database's behaviour. For an unknown database the answers are cautious. */
record PagingRules(Flavor flavor) {

    static PagingRules of(Dialect dialect) {
        return new PagingRules(Flavor.of(dialect.name()));
    }

    /** Whether the server runs the SQL in a comment that starts with an exclamation mark. */
    boolean runsCodeInComments() {
        return flavor == Flavor.MYSQL;
    }

    /** Whether {@code 2fa} is one name. Elsewhere it may be read as a number and a keyword. */
    boolean allowsNamesStartingWithDigits() {
        return flavor == Flavor.MYSQL;
    }

    /** Whether {@code LIMIT} is always a keyword, and never a name. */
    boolean reservesLimit() {
        return flavor != Flavor.STANDARD;
    }

    /** Whether an alias may be defined in double quotes, although a reference to it must be quoted otherwise. */
    boolean readsDoubleQuotesAsString() {
        return flavor == Flavor.MYSQL;
    }

    /** Whether a subquery's columns can be renamed only in {@code WITH}, and not after the subquery's alias. */
    boolean renamesColumnsOnlyInWith() {
        return flavor == Flavor.MYSQL || flavor == Flavor.SQLITE;
    }

    boolean allowsDuplicateLabelsInSubquery() {
        return flavor == Flavor.POSTGRESQL || flavor == Flavor.SQLITE;
    }

    /** Whether a subquery in {@code FROM} may select a bound value, whose type the text does not tell. */
    boolean allowsBoundColumnsInSubquery() {
        return flavor != Flavor.H2 && flavor != Flavor.STANDARD;
    }

    /** Whether {@code WHERE} and {@code ON} may use an alias of the select list. */
    boolean conditionsSeeAliases() {
        return flavor == Flavor.SQLITE || flavor == Flavor.STANDARD;
    }

    /** Whether an alias may be part of an order key, as opposed to being the whole key. */
    boolean orderExpressionsSeeAliases() {
        return flavor != Flavor.POSTGRESQL;
    }

    /** Whether selecting what a {@code DISTINCT} query is ordered by is sure to leave its rows the same. */
    boolean distinctRowsIncludeOrderKeys() {
        return flavor == Flavor.POSTGRESQL;
    }

    /** MariaDB 10.11 returns the row of {@code select distinct … left join … where key = ?} at any offset. */
    boolean mayIgnoreOffsetOfDistinctJoin() {
        return flavor == Flavor.MYSQL;
    }

    /**
     * Whether the database has {@code ROW_NUMBER() OVER (ORDER BY …)}, and runs an {@code IN} subquery with it only once.
     * H2 runs such a subquery again for each row.
     */
    boolean numbersRowsInSubquery() {
        return flavor != Flavor.STANDARD && flavor != Flavor.H2;
    }

    /** Whether the database has {@code (a, b) IN (SELECT …)}. */
    boolean matchesRowsInSubquery() {
        return flavor != Flavor.STANDARD;
    }

    /**
     * Returns an expression that is equal for two rows only if a text column has the same characters in both, whatever
     * its collation says about case, accents and trailing spaces. Returns null if none is known.
     */
    @Nullable
    String exactText(String column) {
        return switch (flavor) {
            case MYSQL -> "CAST(" + column + " AS BINARY)";
            case SQLITE -> "HEX(" + column + ")";
            case H2 -> "RAWTOHEX(" + column + ")";
            case POSTGRESQL -> "CONVERT_TO(CAST(" + column + " AS TEXT), 'UTF8')";
            case STANDARD -> null;
        };
    }
}
