package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.PageSpec;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the queries that a paged call makes of its select. It is written only when no cache has the answer, because
 * writing it needs the connection.
 */
public sealed interface PageQuery {

    /** Returns SQL that is never run, but that differs wherever the result may: it keys the caches. */
    RenderedSql identify(RenderedSql select);

    /** Returns the statement to run. */
    PageStatement write(StatementPlan plan, RenderedSql select, QueryProbes database) throws SQLException;

    private static RenderedSql extended(RenderedSql select, String more) {
        return new RenderedSql(select.sql() + more, select.placeholders(), select.values());
    }

    /** Reads the select, with its order changed if {@code orderBy} is not null. */
    private static ParsedSelect read(RenderedSql select, @Nullable OrderBy orderBy, QueryProbes database)
            throws SQLException {
        ParsedSelect query = new ParsedSelect(select, database);
        if (orderBy == null) {
            return query;
        }
        requireRewritable(query);
        Tokens keys = Tokens.of(orderBy.keys(), query.source.syntax);
        for (int i = 0; i < keys.size() && !query.source.syntax.has(Syntax.Rule.NAMES_START_WITH_DIGITS); i++) {
            if (keys.kind(i) == TokenKind.WORD && keys.text(i).matches("(?!0[xX]\\p{XDigit}+$)\\d.*")) {
                throw new ExecutorException("Its order has a name that starts with a digit. Put that name in quotes.");
            }
        }
        List<SqlFragment> order = new ArrayList<>();
        // The line break ends any comment in the keys.
        order.add(new SqlFragment(orderBy.keys() + "\n"));
        if (orderBy.keepsOwnOrder()) {
            order.addAll(query.order());
        }
        SqlFragment reordered = query.start()
                .add(query.body())
                .orderBy(order)
                .add(query.clause(query.clauses.limit()))
                .add(query.clause(query.clauses.lock()));
        return new ParsedSelect(query.bind(reordered), database);
    }

    private static void requireRewritable(ParsedSelect query) {
        if (query.source.hasCodeInComments()) {
            throw new ExecutorException("It cannot be sorted, or counted by a column, because part of it stands in a "
                    + "/*! */ comment. Write that part as plain SQL.");
        }
    }

    /** Whether the text hides the query's clauses, or the names by which its parents' columns are read. */
    private static boolean isOpaque(ParsedSelect query, StatementPlan plan, @Nullable ParentMapping parents) {
        return query.source.hasCodeInComments()
                || (parents != null && !plan.settings().useColumnLabel());
    }

    /**
     * An order that is given as SQL.
     *
     * @param keys what follows {@code ORDER BY}
     * @param keepsOwnOrder whether the select's own keys follow these, as opposed to being replaced
     */
    record OrderBy(String keys, boolean keepsOwnOrder) {

        private String identify() {
            return (keepsOwnOrder ? " /* first */" : "") + " ORDER BY " + keys;
        }
    }

    /**
     * Some of the results, in an order.
     *
     * @param orderBy what changes the select's own order, or null
     */
    record Rows(PageSpec page, @Nullable OrderBy orderBy) implements PageQuery {
        @Override
        public RenderedSql identify(RenderedSql select) {
            // Outside the comment, the cache sees any table that the order reads.
            return extended(
                    select,
                    "\n/* " + page.offset() + "+" + page.limit()
                            + (page.sort().orders().isEmpty() ? "" : " " + page.sort()) + " */"
                            + (orderBy == null ? "" : orderBy.identify()));
        }

        @Override
        public PageStatement write(StatementPlan plan, RenderedSql select, QueryProbes database) throws SQLException {
            ParsedSelect query = read(select, orderBy, database);
            if (!page.sort().orders().isEmpty()) {
                requireRewritable(query);
            }
            List<SortKey> sort = SortableNames.resolve(page.sort(), plan, query);
            ParentMapping parents = ParentMapping.of(plan);
            if (isOpaque(query, plan, parents)) {
                RenderedSql all = sort.isEmpty()
                        ? query.source.rendered
                        : RowSql.page(query, sort, 0, PageSpec.ALL).sql();
                return PageStatement.cutWhileReading(all, page.offset(), page.limit());
            }
            boolean everything = page.limit() == PageSpec.ALL;
            if (parents == null
                    || (everything && sort.isEmpty())
                    || parents.keys(query).isEmpty()) {
                return RowSql.page(query, sort, page.offset(), page.limit());
            }
            ParentSql sql = new ParentSql(query, parents);
            return everything ? PageStatement.exact(sql.whole(sort)) : sql.page(sort, page.offset(), page.limit());
        }
    }

    /**
     * The number of results, as one row.
     *
     * @param column what stands in {@code COUNT()}, or null to count results
     * @param orderBy as in {@link Rows}; the order can decide how many parents lie within a query's own limit
     */
    record Count(@Nullable String column, @Nullable OrderBy orderBy) implements PageQuery {
        @Override
        public RenderedSql identify(RenderedSql select) {
            return extended(
                    select,
                    "\n/* count " + Objects.requireNonNullElse(column, "") + " */"
                            + (orderBy == null ? "" : orderBy.identify()));
        }

        @Override
        public PageStatement write(StatementPlan plan, RenderedSql select, QueryProbes database) throws SQLException {
            ParsedSelect query = read(select, orderBy, database);
            if (column != null) {
                requireRewritable(query);
                return RowSql.count(query, column);
            }
            ParentMapping parents = ParentMapping.of(plan);
            if (isOpaque(query, plan, parents)) {
                return PageStatement.countedWhileReading(query.source.rendered);
            }
            return parents == null || parents.keys(query).isEmpty()
                    ? RowSql.count(query, null)
                    : new ParentSql(query, parents).count();
        }
    }
}
