package io.sqlprovider.internal.call.paging;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The key of a joined select's parents, as SQL that groups rows exactly as the row reader does. One exists only for a
 * plain {@code SELECT … FROM tables WHERE …} whose {@code <id>} columns are whole numbers, UUIDs or text, and never null.
 *
 * @param columns the table columns of the key
 * @param expressions the columns, and then an exact form of each one that is text, unless a unique index keeps them apart
 */
record ParentKey(List<String> columns, List<String> expressions) {

    private static final Set<Class<?>> HOLD_ANY_TEXT = Set.of(String.class, Object.class, UUID.class);
    private static final Set<Class<?>> HOLD_WHOLE_NUMBERS = Set.of(
            int.class,
            Integer.class,
            long.class,
            Long.class,
            short.class,
            Short.class,
            BigInteger.class,
            BigDecimal.class,
            String.class,
            Object.class);

    /** Returns null if the select has no such key. The database is asked for the key's types, and for a null. */
    static @Nullable ParentKey of(ParsedSelect query, ParentMapping parents) throws SQLException {
        if (!parents.hasPlainIds() || !query.isPlainJoin()) {
            return null;
        }
        List<Integer> positions = parents.keys(query);
        List<String> columns = new ArrayList<>();
        for (int position : positions) {
            String column = new TableColumns(query).behind(position);
            if (column == null) {
                return null;
            }
            columns.add(column);
        }
        String anyNull = columns.stream().map(column -> column + " IS NULL").collect(Collectors.joining(" OR "));
        QueryProbes.Probe nulls = query.probe(query.start()
                .add("SELECT " + String.join(", ", columns) + " ")
                .add(query.fromAnd(new SqlFragment("(" + anyNull + ")"))));
        if (nulls.hasRows()) {
            return null;
        }
        List<String> expressions = new ArrayList<>(columns);
        for (int i = 0; i < columns.size(); i++) {
            QueryProbes.Column column = nulls.columns().get(i);
            Class<?> property =
                    parents.idType(query.labels().get(positions.get(i)).name());
            String exact = isText(column) ? query.rules.exactText(columns.get(i)) : null;
            if (exact != null && HOLD_ANY_TEXT.contains(property)) {
                if (!new UniqueKeys(query).identifyRowsOfOneTable(columns)) {
                    expressions.add(exact);
                }
            } else if (!(isWholeNumber(column) && HOLD_WHOLE_NUMBERS.contains(property))
                    && !(column.typeName().equalsIgnoreCase("uuid") && HOLD_ANY_TEXT.contains(property))) {
                return null;
            }
        }
        return new ParentKey(columns, expressions);
    }

    /** Whether different values of a column are still different when they have been read as this Java type. */
    static boolean keepsValuesApart(Class<?> type, boolean wholeNumbers) {
        return (wholeNumbers ? HOLD_WHOLE_NUMBERS : HOLD_ANY_TEXT).contains(type);
    }

    private static boolean isText(QueryProbes.Column column) {
        return switch (column.type()) {
            case Types.CHAR, Types.VARCHAR, Types.NCHAR, Types.NVARCHAR -> true;
            default -> false;
        };
    }

    private static boolean isWholeNumber(QueryProbes.Column column) {
        return switch (column.type()) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> true;
            case Types.NUMERIC, Types.DECIMAL -> column.scale() == 0;
            default -> false;
        };
    }

    /** Whether the database's order may hold two different keys to be equal, as it may with 'a' and 'A'. */
    boolean mayTie() {
        return expressions.size() > columns.size();
    }

    /** The expressions, with commas between them. */
    String list() {
        return String.join(", ", expressions);
    }

    /** The expressions as a select list, under the names that {@link #names} gives. */
    String selected() {
        return IntStream.range(0, expressions.size())
                .mapToObj(i -> expressions.get(i) + " AS " + DerivedTable.nameOf(i))
                .collect(Collectors.joining(", "));
    }

    String names() {
        return IntStream.range(0, expressions.size())
                .mapToObj(DerivedTable::nameOf)
                .collect(Collectors.joining(", "));
    }
}
