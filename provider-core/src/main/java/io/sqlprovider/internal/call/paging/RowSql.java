package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.internal.host.PageSpec;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes the page and the count of a query that has one row for each result. */
final class RowSql {
    private RowSql() {}

    static PageStatement page(ParsedSelect query, List<SortKey> sort, long offset, long limit) throws SQLException {
        OwnLimit own = query.ownLimit();
        if (own == null && sort.isEmpty()) {
            return PageStatement.cutWhileReading(query.source.rendered, offset, limit);
        }
        List<SqlFragment> order = sortInPlace(query, sort);
        if (own == null || order == null) {
            Subquery rows = Subquery.ordered(query);
            DerivedTable table = rows.table(true);
            SqlFragment sql = table.start()
                    .add("SELECT " + rows.outputs() + " FROM ")
                    .add(table.reference())
                    .orderBy(rows.order(sort));
            return limit == PageSpec.ALL
                    ? PageStatement.exact(query.bind(sql))
                    : limited(query, sql, offset, limit, new SqlFragment(""));
        }
        order.addAll(query.order());
        SqlFragment sql = query.start().add(query.body()).orderBy(order);
        SqlFragment lock = query.clause(query.clauses.lock());
        if (limit == PageSpec.ALL) {
            return PageStatement.exact(
                    query.bind(sql.add(query.clause(query.clauses.limit())).add(lock)));
        }
        return limited(query, sql, own.offset() + offset, Math.min(limit, Math.max(0, own.limit() - offset)), lock);
    }

    /** Returns the keys to put before the query's own order, or null if the sort needs the query as a subquery. */
    private static @Nullable List<SqlFragment> sortInPlace(ParsedSelect query, List<SortKey> sort) throws SQLException {
        if (query.rules.has(PagingRules.Trait.ORDER_KEYS_MUST_DIFFER)
                && !sort.isEmpty()
                && !query.order().isEmpty()) {
            // Only the subquery knows which columns the query's own keys stand for.
            return null;
        }
        List<SqlFragment> order = new ArrayList<>();
        for (SortKey key : sort) {
            // No duplicate or reserved name can make a position ambiguous, but an expression cannot use one.
            String column = key.isPlain()
                    ? String.valueOf(key.column() + 1)
                    : query.isDistinct() ? null : new TableColumns(query).behind(key.column());
            if (column == null || query.dependsOnOrder()) {
                return null;
            }
            order.add(new SqlFragment(key.on(column)));
        }
        return order;
    }

    private static PageStatement limited(ParsedSelect query, SqlFragment sql, long offset, long limit, SqlFragment lock)
            throws SQLException {
        if (query.rules.has(PagingRules.Trait.LIMIT_NEEDS_PLAIN_VIEW)
                && (!query.clauses.lock().isEmpty() || hasLabelTwice(query))) {
            return PageStatement.cutWhileReading(query.bind(sql.add(lock)), offset, limit);
        }
        if (limit == 0) {
            // Some databases, and Druid's wall filter, refuse a limit of 0.
            return PageStatement.cutWhileReading(
                    query.bind(sql.limit(query.dialect, 0, 1).add(lock)), 0, 0);
        }
        if (offset > 0 && mayGetOffsetWrong(query)) {
            return PageStatement.cutWhileReading(
                    query.bind(sql.limit(query.dialect, 0, offset + limit).add(lock)), offset, limit);
        }
        return PageStatement.exact(
                query.bind(sql.limit(query.dialect, offset, limit).add(lock)));
    }

    private static boolean hasLabelTwice(ParsedSelect query) throws SQLException {
        if (query.items.size() == 1 && (!query.hasStar() || query.readsOneTable() || isOneTablesColumns(query))) {
            return false;
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return !query.labels().stream().allMatch(label -> seen.add(label.name()));
    }

    private static boolean mayGetOffsetWrong(ParsedSelect query) {
        boolean affected = query.rules.has(PagingRules.Trait.SKIPS_JOINED_ROWS_BEFORE_MERGING)
                ? query.isDistinct() || query.isGrouped()
                : query.isDistinct() && query.rules.has(PagingRules.Trait.IGNORES_OFFSET_OF_DISTINCT_JOIN);
        return affected && !query.readsOneTable();
    }

    /** Counts the rows, or else the values of a column. */
    static PageStatement count(ParsedSelect query, @Nullable String column) throws SQLException {
        return column != null || query.rowsAreThoseOfFrom() || query.canBeSubquery()
                ? PageStatement.countedInSql(query.bind(countSql(query, Objects.requireNonNullElse(column, "*"))))
                : PageStatement.countedWhileReading(query.source.rendered);
    }

    /** A count takes no locks. */
    private static SqlFragment countSql(ParsedSelect query, String counted) throws SQLException {
        String count = "COUNT(" + counted + ") ";
        String select = "SELECT " + count;
        if (query.rowsAreThoseOfFrom()) {
            String hints = query.source.gapBefore(query.clauses.body().from() + 1);
            return query.start()
                    .add(hints.contains("/*+") ? "SELECT" + hints + count : select)
                    .add(query.from());
        }
        SqlFragment inner = query.nested(new SqlFragment(""));
        if (query.ownLimit() == null || (query.dependsOnOrder() && !counted.equals("*"))) {
            inner.orderBy(query.order());
        }
        inner.add(query.clause(query.clauses.limit()));
        DerivedTable table = new DerivedTable(query, inner, columnsToName(query));
        return table.start().add(select + "FROM ").add(table.reference());
    }

    /** Most databases refuse a subquery in which two columns have one name. Returns 0 where that cannot happen. */
    private static int columnsToName(ParsedSelect query) throws SQLException {
        if (query.rules.has(PagingRules.Trait.DUPLICATE_LABELS_IN_SUBQUERY) || isOneTablesColumns(query)) {
            return 0;
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        if (query.hasStar()) {
            return query.labels().stream().allMatch(label -> seen.add(label.name()))
                    ? 0
                    : query.labels().size();
        }
        boolean distinct = query.items.stream()
                .allMatch(item -> item.label() >= 0 && seen.add(query.source.tokens.name(item.label())));
        return distinct ? 0 : query.items.size();
    }

    private static boolean isOneTablesColumns(ParsedSelect query) {
        return query.items.size() == 1
                && query.items.get(0).star()
                && query.items.get(0).expression().size() > 1;
    }
}
