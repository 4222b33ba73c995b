package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.PagingRules;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * SQL to select from, under the name {@code t}.
 *
 * @param columnsToName how many columns it has if they are to be named by their position, or else 0
 */
record DerivedTable(ParsedSelect query, SqlFragment inner, int columnsToName) {

    static String nameOf(int column) {
        return "paging_" + (column + 1);
    }

    /** What comes before the {@code SELECT} of a statement that uses this table. */
    SqlFragment start() {
        SqlFragment start = query.start();
        return isDefinedAhead()
                ? start.add((query.hasWith() ? ", " : "WITH ") + "paging_rows" + names() + " AS (")
                        .add(inner)
                        .add(") ")
                : start;
    }

    /** What follows {@code FROM}. */
    SqlFragment reference() {
        return isDefinedAhead()
                ? new SqlFragment("paging_rows t")
                : new SqlFragment("(").add(inner).add(") t" + names());
    }

    private boolean isDefinedAhead() {
        return columnsToName > 0 && query.rules.has(PagingRules.Trait.RENAMES_COLUMNS_ONLY_IN_WITH);
    }

    private String names() {
        return columnsToName == 0
                ? ""
                : IntStream.range(0, columnsToName)
                        .mapToObj(DerivedTable::nameOf)
                        .collect(Collectors.joining(", ", " (", ")"));
    }
}
