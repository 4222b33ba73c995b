package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.call.paging.FromClause.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Proves facts about a select's rows from the unique keys of its tables. An answer of false proves nothing. */
final class UniqueKeys {
    private final ParsedSelect query;
    private final QueryTokens source;
    private final List<Table> tables;

    UniqueKeys(ParsedSelect query) {
        this.query = query;
        this.source = query.source;
        this.tables = FromClause.tables(source, query.tables());
    }

    /**
     * Whether no two rows have the same values in these result columns. That holds if the columns include a unique key of
     * one table, and every other table is joined by a unique key of its own, as in a many-to-one join.
     *
     * @param javaTypes the columns by their positions, each with the type that it is read as
     */
    boolean identifyRows(Map<Integer, Class<?>> javaTypes) throws SQLException {
        if (tables.isEmpty() || mayCallSetReturningFunction()) {
            return false;
        }
        List<Column> key = new ArrayList<>();
        for (Map.Entry<Integer, Class<?>> read : javaTypes.entrySet()) {
            Column column = find(new TableColumns(query).behind(read.getKey()));
            if (column != null
                    && !column.table().optional()
                    && !column.facts().nullable()
                    && ParentKey.keepsValuesApart(
                            read.getValue(), column.facts().isWholeNumber())) {
                key.add(column);
            }
        }
        // Two rows with the same key have the same row of each of these tables.
        Set<Table> fixed = new HashSet<>();
        for (Table table : tables) {
            Set<String> names = namesOf(table, key);
            if (!names.isEmpty() && describe(table).hasUniqueKeyAmong(names)) {
                fixed.add(table);
            }
        }
        boolean progress = !fixed.isEmpty();
        while (progress) {
            progress = false;
            for (Table table : tables) {
                if (!fixed.contains(table) && isJoinedByUniqueKey(table, fixed)) {
                    progress = fixed.add(table);
                }
            }
        }
        return fixed.size() == tables.size();
    }

    /** Whether these table columns, such as {@code a.id}, all belong to one table and include a unique key of it. */
    boolean identifyRowsOfOneTable(List<String> columns) throws SQLException {
        List<Column> key = new ArrayList<>();
        for (String written : columns) {
            Column column = find(written);
            if (column == null
                    || (!key.isEmpty() && !column.table().equals(key.get(0).table()))) {
                return false;
            }
            key.add(column);
        }
        Table table = key.get(0).table();
        return describe(table).hasUniqueKeyAmong(namesOf(table, key));
    }

    private boolean mayCallSetReturningFunction() {
        return TableDescription.functionsMayRepeatRows(query)
                && !(RowExpressions.dependsOnOneRow(source, query.clauses.order())
                        && query.items.stream()
                                .allMatch(item -> RowExpressions.dependsOnOneRow(source, item.expression())));
    }

    private boolean isJoinedByUniqueKey(Table table, Set<Table> fixed) throws SQLException {
        List<TokenRange> conditions = conjuncts(query.condition());
        for (Table other : tables) {
            // The condition of a left join restricts only the table that it joins.
            if (!other.optional() || other.equals(table)) {
                conditions.addAll(conjuncts(other.on()));
            }
        }
        List<Column> matched = new ArrayList<>();
        for (TokenRange condition : conditions) {
            List<Column> sides = comparedColumns(condition);
            for (int i = 0; i < sides.size(); i++) {
                if (fixed.contains(sides.get(1 - i).table())) {
                    matched.add(sides.get(i));
                }
            }
        }
        return describe(table).hasUniqueKeyAmong(namesOf(table, matched));
    }

    /** Returns the conditions that must each hold for this one to hold. */
    private List<TokenRange> conjuncts(TokenRange condition) {
        Tokens tokens = source.tokens;
        if (!condition.isEmpty()
                && tokens.is(condition.from(), '(')
                && tokens.closing(condition.from()) == condition.to() - 1) {
            return conjuncts(new TokenRange(condition.from() + 1, condition.to() - 1));
        }
        List<TokenRange> parts = new ArrayList<>();
        int from = condition.from();
        boolean inBetween = false;
        for (int i = from; i < condition.to(); i = (tokens.is(i, '(') ? tokens.closing(i) : i) + 1) {
            // MySQL reads || as OR, and := binds more loosely than AND.
            if (source.isKeyword(i, "or", "xor", "case", "select")
                    || "|@[{".indexOf(tokens.text(i).charAt(0)) >= 0) {
                return new ArrayList<>();
            }
            boolean and = source.isKeyword(i, "and");
            if (and && !inBetween) {
                parts.add(new TokenRange(from, i));
                from = i + 1;
            }
            inBetween = source.isKeyword(i, "between") || (inBetween && !and);
        }
        parts.add(new TokenRange(from, condition.to()));
        return parts;
    }

    /** Returns both sides of a condition such as {@code a.id = b.author_id} if they compare alike, and else nothing. */
    private List<Column> comparedColumns(TokenRange condition) throws SQLException {
        for (int i = condition.from(); i < condition.to(); i++) {
            if (source.tokens.is(i, '=')) {
                TokenRange left = new TokenRange(condition.from(), i);
                TokenRange right = new TokenRange(i + 1, condition.to());
                if (!source.isPath(left) || !source.isPath(right)) {
                    return List.of();
                }
                Column one = find(source.text(left).toString());
                Column other = find(source.text(right).toString());
                if (one != null && other != null && one.comparesLike(other)) {
                    return List.of(one, other);
                }
            }
        }
        return List.of();
    }

    /** Returns null unless exactly one table has a column that is written like this, and its type is understood. */
    private @Nullable Column find(@Nullable String written) throws SQLException {
        Tokens path = Tokens.of(written == null ? "" : written, query.source.syntax);
        if (path.size() != 1 && path.size() != 3) {
            return null;
        }
        String name = path.name(path.size() - 1).toLowerCase(Locale.ROOT);
        List<Column> found = new ArrayList<>();
        for (Table table : tables) {
            if (path.size() == 1 || table.alias().equalsIgnoreCase(path.name(0))) {
                TableDescription described = describe(table);
                TableDescription.Column facts = described.columns().get(name);
                if (described.columns().isEmpty()) {
                    return null;
                } else if (facts != null) {
                    found.add(new Column(table, name, facts));
                }
            }
        }
        return found.size() == 1 && found.get(0).facts().comparison() != null ? found.get(0) : null;
    }

    private TableDescription describe(Table table) throws SQLException {
        return query.describe(table.name());
    }

    private static Set<String> namesOf(Table table, List<Column> columns) {
        Set<String> names = new HashSet<>();
        columns.stream().filter(column -> column.table().equals(table)).forEach(column -> names.add(column.name()));
        return names;
    }

    private record Column(Table table, String name, TableDescription.Column facts) {
        boolean comparesLike(Column other) {
            return facts.comparison() != null && facts.comparison().equals(other.facts.comparison());
        }
    }
}
