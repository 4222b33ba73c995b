package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.PagingRules;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the database's catalog says about a table's columns and unique keys. It is read anew by each paged call that
 * needs it, because a schema change, or another tenant's database, changes the answer.
 *
 * @param columns the columns by their names in lower case
 * @param uniqueKeys the column names of each key that is enforced for all rows at all times; a view has none
 */
record TableDescription(Map<String, Column> columns, Collection<Set<String>> uniqueKeys) {
    private static final TableDescription UNKNOWN = new TableDescription(Map.of(), List.of());

    private static final Pattern PLAIN_NAME = Pattern.compile("(?i)(?!dual$)[\\p{L}\\p{N}_$.\"`-]+");

    /**
     * A column of the table.
     *
     * @param comparison the same for two columns only if {@code =} between them converts neither, so that it tells apart
     *     all values that a unique index does; null if that is not known
     */
    record Column(@Nullable String comparison, boolean nullable) {
        boolean isWholeNumber() {
            return "integer".equals(comparison);
        }
    }

    /** @param table the name as the query writes it, so that the database finds the same table */
    static TableDescription of(ParsedSelect query, String table) throws SQLException {
        if (!PLAIN_NAME.matcher(table).matches()) {
            return UNKNOWN;
        }
        return read(query.rules.columnsOf(table, sql -> query.database.rows(query.bind(new SqlFragment(sql)))));
    }

    /** Whether a function in a select list or an order may return a set, and so repeat a row. */
    static boolean functionsMayRepeatRows(ParsedSelect query) {
        return !query.rules.has(PagingRules.Trait.FUNCTIONS_KEEP_ROW_COUNT);
    }

    private static TableDescription read(List<PagingRules.TableColumn> rows) {
        Map<String, Column> columns = new HashMap<>();
        Map<String, Set<String>> keys = new HashMap<>();
        Set<String> exactNames = new HashSet<>();
        for (PagingRules.TableColumn row : rows) {
            String exactName = row.name();
            String name = exactName.toLowerCase(Locale.ROOT);
            exactNames.add(exactName);
            columns.put(name, new Column(row.comparison(), row.nullable()));
            String key = row.uniqueKey();
            if (key != null) {
                keys.computeIfAbsent(key, unused -> new HashSet<>()).add(name);
            }
        }
        boolean namesDifferOnlyInCase = exactNames.size() > columns.size();
        return namesDifferOnlyInCase ? UNKNOWN : new TableDescription(columns, keys.values());
    }

    boolean hasUniqueKeyAmong(Set<String> names) {
        return uniqueKeys.stream().anyMatch(names::containsAll);
    }
}
