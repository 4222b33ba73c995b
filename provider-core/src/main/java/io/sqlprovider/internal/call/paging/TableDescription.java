package io.sqlprovider.internal.call.paging;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

    /** A table that others inherit from also gives their rows, which its indexes do not cover. */
    private static final String POSTGRESQL_COLUMNS = """
            SELECT a.attname, CASE WHEN a.atttypid IN (20, 21, 23) THEN 'integer' WHEN a.atttypid = 2950 THEN 'uuid' \
            WHEN a.atttypid IN (25, 1042, 1043) AND a.attcollation = 100 THEN format_type(a.atttypid, NULL) END, \
            CASE WHEN a.attnotnull THEN 'NO' ELSE 'YES' END, i.indexrelid \
            FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid \
            LEFT JOIN pg_index i ON i.indrelid = c.oid AND a.attnum = ANY (i.indkey) AND i.indisunique \
            AND i.indisvalid AND i.indimmediate AND i.indpred IS NULL AND i.indexprs IS NULL \
            AND (c.relkind = 'p' OR NOT c.relhassubclass) \
            WHERE a.attnum > 0 AND NOT a.attisdropped AND c.oid = to_regclass('%s')""";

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
        return switch (query.rules.flavor()) {
            case POSTGRESQL -> read(rows(query, POSTGRESQL_COLUMNS.replace("%s", table)));
            case MYSQL ->
                read(rows(query, "SHOW FULL COLUMNS FROM " + table).stream()
                        .map(TableDescription::fromMySql)
                        .toList());
            default -> UNKNOWN;
        };
    }

    /** Whether a function in a select list or an order may return a set, and so repeat a row. */
    static boolean functionsMayRepeatRows(ParsedSelect query) {
        return switch (query.rules.flavor()) {
            case MYSQL -> false;
            default -> true;
        };
    }

    private static List<List<@Nullable String>> rows(ParsedSelect query, String sql) throws SQLException {
        return query.database.rows(query.bind(new SqlFragment(sql)));
    }

    /** Turns a row of field, type, collation, nullability and key into the form that {@link #read} takes. */
    private static List<@Nullable String> fromMySql(List<@Nullable String> shown) {
        String type = String.valueOf(shown.get(1));
        String comparison = null;
        if (type.matches("(tiny|small|medium|big)?int\\b.*")) {
            comparison = "integer";
        } else if (type.equals("uuid")) {
            comparison = type;
        } else if (type.matches("(var)?char\\b.*")) {
            comparison = shown.get(2);
        }
        // Every column of the primary key is marked PRI. UNI marks a column that is unique by itself.
        String key = "PRI".equals(shown.get(4)) ? "" : "UNI".equals(shown.get(4)) ? shown.get(0) : null;
        List<@Nullable String> row = new ArrayList<>();
        row.add(shown.get(0));
        row.add(comparison);
        row.add(shown.get(3));
        row.add(key);
        return row;
    }

    /** Each row has a column's name, its comparison, whether it is nullable, and a unique key that it is part of. */
    private static TableDescription read(List<List<@Nullable String>> rows) {
        Map<String, Column> columns = new HashMap<>();
        Map<String, Set<String>> keys = new HashMap<>();
        Set<String> exactNames = new HashSet<>();
        for (List<@Nullable String> row : rows) {
            String exactName = Objects.requireNonNull(row.get(0));
            String name = exactName.toLowerCase(Locale.ROOT);
            exactNames.add(exactName);
            columns.put(name, new Column(row.get(1), !"NO".equals(row.get(2))));
            String key = row.get(3);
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
