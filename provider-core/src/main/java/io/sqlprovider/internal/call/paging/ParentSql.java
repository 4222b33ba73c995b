package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.PageSpec;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the page and the count of a query with a joined result map, by whole parents in the order of their first rows.
 *
 * <p>A query that is shown to give one row for each parent is paged by rows.
 *
 * <p>Otherwise the database finds the page only if the query has a {@link ParentKey} and an {@code ORDER BY} over table columns.
 * The query then keeps its select list and its order, and gains one condition: that the key is one of the page's. Any
 * other query is sent unchanged, and the page is cut out while its rows are read.
 */
final class ParentSql {

    private final ParsedSelect query;
    private final ParentMapping parents;

    ParentSql(ParsedSelect query, ParentMapping parents) {
        this.query = query;
        this.parents = parents;
    }

    PageStatement page(List<SortKey> sort, long offset, long limit) throws SQLException {
        if (limit == 0 || hasOneRowEach() || startsWithOneRowEach(sort, offset + limit)) {
            return RowSql.page(query, sort, offset, limit);
        }
        List<OrderPart> order = query.isPlainJoin() ? order(sort) : List.of();
        ParentKey key = order.isEmpty() ? null : ParentKey.of(query, parents);
        // An ordered result has a parent twice if its rows lie apart, and DISTINCT can drop the row that comes first.
        if (key == null || ((parents.needAdjacentRows() || query.isDistinct()) && !isLedBy(key, order))) {
            return PageStatement.cutWhileReading(whole(sort), offset, limit);
        }
        SqlFragment keys = keysInOrder(key, order);
        if (keys == null) {
            SqlFragment all = query.start().add(query.body()).orderBy(rowOrder(key, order));
            return PageStatement.cutWhileReading(query.bind(all), offset, limit);
        }
        SqlFragment onPage = new SqlFragment(key.expressions().size() == 1 ? key.list() : "(" + key.list() + ")")
                .add(" IN (SELECT " + key.names() + " FROM (")
                .add(keys.limit(query.dialect, offset, limit))
                .add(") paging_page)");
        return PageStatement.exact(query.bind(query.start()
                .add(query.selectList())
                .add(" ")
                .add(query.fromAnd(onPage))
                .orderBy(rowOrder(key, order))));
    }

    /** Parents and children that tie come in the order of their ids, whichever plan the database chooses. */
    private List<SqlFragment> rowOrder(ParentKey key, List<OrderPart> order) throws SQLException {
        List<SqlFragment> rowOrder = new ArrayList<>();
        order.forEach(part -> rowOrder.add(part.sql()));
        if (!isLedBy(key, order)) {
            rowOrder.addAll(tieBreakers(key, order));
        }
        for (int id : parents.childIds(query)) {
            String column = new TableColumns(query).behind(id);
            if (column != null && !has(order, column) && !key.columns().contains(column)) {
                rowOrder.add(new SqlFragment(column));
            }
        }
        return rowOrder;
    }

    /** Returns the query for all parents in the order of a sort. */
    RenderedSql whole(List<SortKey> sort) throws SQLException {
        if (sort.isEmpty()) {
            return query.source.rendered;
        }
        return parents.needAdjacentRows()
                ? query.bind(sortedWithRowsAdjacent(sort))
                : RowSql.page(query, sort, 0, PageSpec.ALL).sql();
    }

    PageStatement count() throws SQLException {
        if (hasOneRowEach()) {
            return RowSql.count(query, null);
        }
        ParentKey key = ParentKey.of(query, parents);
        // An ordered result has a parent twice if its rows lie apart.
        if (key != null && (!parents.needAdjacentRows() || isLedBy(key, order(List.of())))) {
            SqlFragment count = key.expressions().size() == 1
                    ? new SqlFragment("SELECT COUNT(DISTINCT " + key.list() + ") ").add(query.from())
                    : new SqlFragment("SELECT COUNT(*) FROM (SELECT DISTINCT " + key.selected() + " ")
                            .add(query.from())
                            .add(") t");
            return PageStatement.countedInSql(query.bind(query.start().add(count)));
        }
        return !parents.fillsCollection(query) && hasNoKeyTwice()
                ? RowSql.count(query, null)
                : PageStatement.countedWhileReading(query.source.rendered);
    }

    /**
     * Whether it is certain that no parent has two rows. Where unique keys do not prove it and an association is filled,
     * the database is asked, because a parent's last row may change that association.
     */
    private boolean hasOneRowEach() throws SQLException {
        return !parents.fillsCollection(query)
                && (new UniqueKeys(query).identifyRows(parents.commonKeys(query))
                        || (parents.fillsAnyJoin(query) && hasNoKeyTwice()));
    }

    /** Whether the first rows are all of different parents, to which no later row can add anything. */
    private boolean startsWithOneRowEach(List<SortKey> sort, long rows) throws SQLException {
        if (parents.fillsAnyJoin(query)) {
            return false;
        }
        PageStatement first = RowSql.page(query, sort, 0, rows);
        return !first.discardsRows() && !query.database.repeats(first.sql(), parents.keys(query));
    }

    private boolean hasNoKeyTwice() throws SQLException {
        // Without ids the key may have a column that cannot be grouped, such as json. Its numbers can be.
        List<Integer> columns = new ArrayList<>();
        parents.commonKeys(query).forEach((position, type) -> {
            if (parents.hasPlainIds() || type.isPrimitive() || Number.class.isAssignableFrom(type)) {
                columns.add(position);
            }
        });
        if (columns.isEmpty() || !query.canBeSubquery()) {
            return false;
        }
        Subquery rows = Subquery.unordered(query);
        DerivedTable table = rows.table(false);
        String keys = columns.stream().map(rows::column).collect(Collectors.joining(", "));
        return !query.probe(table.start()
                        .add("SELECT " + keys + " FROM ")
                        .add(table.reference())
                        .add(" GROUP BY " + keys + " HAVING COUNT(*) > 1"))
                .hasRows();
    }

    /** Returns the sort and then the query's own order, over table columns. It is empty if any part cannot be traced. */
    private List<OrderPart> order(List<SortKey> sort) throws SQLException {
        TableColumns columns = new TableColumns(query);
        List<OrderPart> order = new ArrayList<>();
        for (SortKey key : sort) {
            String column = columns.behind(key.column());
            if (column == null || (query.isDistinct() && !key.isPlain())) {
                return List.of();
            }
            order.add(new OrderPart(key.isPlain() ? column : "", new SqlFragment(key.on(column))));
        }
        for (TokenRange key : query.source.split(query.clauses.order())) {
            TokenRange expression = query.source.withoutDirection(key);
            SqlFragment sql = columns.orderedBy(expression);
            if (sql == null) {
                return List.of();
            }
            if (query.rules.has(PagingRules.Trait.ORDER_KEYS_MUST_DIFFER) && has(order, sql.toString())) {
                continue;
            }
            order.add(new OrderPart(sql.toString(), sql.add(query.clause(new TokenRange(expression.to(), key.to())))));
        }
        return order;
    }

    /** Returns a query with one row for each parent, in their order, or null if the database lacks what that needs. */
    private @Nullable SqlFragment keysInOrder(ParentKey key, List<OrderPart> order) {
        if (key.expressions().size() > 1 && !query.rules.has(PagingRules.Trait.MATCHES_ROWS_IN_SUBQUERY)) {
            return null;
        }
        boolean ledByKey = isLedBy(key, order);
        List<OrderPart> deciding = ledByKey ? order.subList(0, key.columns().size()) : order;
        List<SqlFragment> keys = new ArrayList<>();
        deciding.forEach(part -> keys.add(part.sql()));
        keys.addAll(tieBreakers(key, deciding));
        if (ledByKey) {
            // The aggregate holds for every group. It makes the database form the groups before it skips any.
            boolean needsAggregate = query.rules.has(PagingRules.Trait.SKIPS_JOINED_ROWS_BEFORE_MERGING);
            return new SqlFragment("SELECT " + key.selected() + " ")
                    .add(query.from())
                    .add(" GROUP BY " + key.list() + (needsAggregate ? " HAVING COUNT(*) > 0" : ""))
                    .orderBy(keys);
        }
        if (!query.rules.has(PagingRules.Trait.NUMBERS_ROWS_IN_SUBQUERY)) {
            return null;
        }
        return new SqlFragment("SELECT " + key.names() + " FROM (SELECT " + key.selected() + ", ROW_NUMBER() OVER (")
                .add("ORDER BY ")
                .add(SqlFragment.list(keys))
                .add(") AS paging_row ")
                .add(query.from())
                .add(") paging_rows GROUP BY " + key.names() + " ORDER BY MIN(paging_row)");
    }

    /** Whether the key alone decides the order of the parents. */
    private static boolean isLedBy(ParentKey key, List<OrderPart> order) {
        int size = key.columns().size();
        return order.size() >= size
                && !(key.mayTie() && order.size() > size)
                && key.columns().stream().allMatch(column -> has(order.subList(0, size), column));
    }

    /** Without these, parents that tie could be on two pages or on none. */
    private static List<SqlFragment> tieBreakers(ParentKey key, List<OrderPart> order) {
        return key.expressions().stream()
                .filter(expression -> !has(order, expression))
                .map(SqlFragment::new)
                .toList();
    }

    private static boolean has(List<OrderPart> order, String column) {
        return order.stream().anyMatch(part -> part.column().equals(column));
    }

    /** A sort by a child's column would part the rows that {@code resultOrdered} takes to be adjacent. */
    private SqlFragment sortedWithRowsAdjacent(List<SortKey> sort) throws SQLException {
        Subquery rows = Subquery.ordered(query);
        DerivedTable table = rows.table(true);
        List<String> keys = parents.keys(query).stream().map(rows::column).toList();
        List<SqlFragment> order = rows.order(sort);
        keys.forEach(key -> order.add(new SqlFragment(key)));
        parents.childIds(query).forEach(id -> order.add(new SqlFragment(rows.column(id))));
        String first = "MIN(t.paging_row) OVER (PARTITION BY " + String.join(", ", keys) + ")";
        if (!parents.nullsIdentify()) {
            first = "CASE WHEN " + String.join(" IS NULL AND ", keys) + " IS NULL THEN t.paging_row ELSE " + first
                    + " END";
        }
        return table.start()
                .add("SELECT " + rows.outputs() + " FROM (SELECT t.*, " + first + " AS paging_first")
                .add(" FROM (SELECT t.*, ROW_NUMBER() OVER (ORDER BY ")
                .add(SqlFragment.list(order))
                .add(") AS paging_row FROM ")
                .add(table.reference())
                .add(") t) t ORDER BY t.paging_first, t.paging_row");
    }

    /** One key of an order: what it orders by, and its SQL with the direction. */
    private record OrderPart(String column, SqlFragment sql) {}
}
