package io.sqlprovider.internal.session;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.definition.Definitions;
import io.sqlprovider.internal.jdbc.StatementLog;
import io.sqlprovider.internal.jdbc.Statements;
import io.sqlprovider.internal.paging.Database;
import io.sqlprovider.internal.paging.PageQuery;
import io.sqlprovider.internal.paging.PageReader;
import io.sqlprovider.internal.paging.Paging;
import io.sqlprovider.internal.plan.StatementPlan;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.internal.script.RenderedSql;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a paged select. It passes the interceptors once and is rendered once, and the page and its count are both made
 * from that one text, so no filter can apply to one and miss the other.
 */
final class PagedCall implements PageReader {
    private final Session session;
    private final Call asked;
    private final Call intercepted;
    private final RenderedSql select;
    private final String countId;

    private PagedCall(Session session, Call asked, Call intercepted) {
        this.session = session;
        this.asked = asked;
        this.intercepted = intercepted;
        this.select = intercepted.render();
        this.countId = asked.plan().getId() + asked.plan().settings().paging().countSuffix();
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    static List<@Nullable Object> list(Session session, Call call, Paging paging) {
        return paging.finish((List<@Nullable Object>) Chain.run(
                session, call, Invocation.Kind.LIST, last -> paging.read(new PagedCall(session, call, last))));
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    static Cursor<@Nullable Object> cursor(Session session, Call call, SessionScope scope, Paging paging) {
        return (Cursor<@Nullable Object>) Chain.run(session, call, Invocation.Kind.CURSOR, last -> {
            PagedCall paged = new PagedCall(session, call, last);
            return session.cursors().start(last.forPage(new Part(paging.stream(paged), paged.select)), scope);
        });
    }

    @Override
    public List<@Nullable Object> rows(PageQuery.Rows query) throws SQLException {
        return run(query);
    }

    private List<@Nullable Object> run(PageQuery query) throws SQLException {
        boolean reachedDatabase = intercepted.source() == Invocation.Source.DATABASE;
        List<@Nullable Object> results = session.selects().lookUp(intercepted.forPage(new Part(query, select)));
        if (reachedDatabase) {
            intercepted.servedFrom(Invocation.Source.DATABASE);
        }
        return results;
    }

    @Override
    public boolean hasOwnCount() {
        Definitions definitions = asked.plan().snapshot().definitions();
        return definitions.statements().containsKey(countId)
                || definitions.broken().containsKey(countId);
    }

    @Override
    public long count(PageQuery.Count query) throws SQLException {
        List<@Nullable Object> results = hasOwnCount()
                ? session.selects()
                        .list(new Call(
                                asked.plan().snapshot().statement(countId),
                                asked.parameter(),
                                RowBounds.DEFAULT,
                                asked.executor()))
                : run(query);
        if (results.size() != 1 || !(results.get(0) instanceof Number total)) {
            throw new ExecutorException("Its count " + countId
                    + " must give one row with one number. Give that statement the result type long.");
        }
        return total.longValue();
    }

    /** One query of a page, and the select that it is made from. */
    record Part(PageQuery query, RenderedSql select) {
        RenderedSql write(Session session, StatementPlan plan) throws SQLException {
            return query.write(plan, select, new Questions(session, plan));
        }

        void beforeExecute(Statement statement) throws SQLException {}

        List<@Nullable Object> readAll(StatementPlan plan, Statement statement, ResultSet rows, NestedSelects nested)
                throws SQLException {
            return query instanceof PageQuery.Count count
                    ? count.read(rows)
                    : plan.results().readAll(statement, rows, RowBounds.DEFAULT, nested);
        }

        ResultStream stream(StatementPlan plan, ResultSet rows, NestedSelects nested) throws SQLException {
            return plan.results().stream(rows, RowBounds.DEFAULT, nested);
        }
    }

    private record Questions(Session session, StatementPlan plan) implements Database {
        @Override
        public Dialect dialect() throws SQLException {
            return Statements.dialect(session.connection(), plan);
        }

        @Override
        public List<String> labels(RenderedSql query) throws SQLException {
            long started = StatementLog.start(plan, query);
            Statement statement = session.prepare(plan, query, ExecutorType.SIMPLE);
            try (ResultSet rows = firstRow(statement, query)) {
                ResultSetMetaData columns = rows.getMetaData();
                List<String> labels = new ArrayList<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    labels.add(columns.getColumnLabel(i));
                }
                StatementLog.end(plan, started, "Columns", labels.size());
                return labels;
            } finally {
                Statements.discardTuned(statement, null);
            }
        }

        @Override
        public boolean hasRows(RenderedSql query) throws SQLException {
            long started = StatementLog.start(plan, query);
            Statement statement = session.prepare(plan, query, ExecutorType.SIMPLE);
            try (ResultSet rows = firstRow(statement, query)) {
                boolean found = rows.next();
                StatementLog.end(plan, started, "Total", found ? 1 : 0);
                return found;
            } finally {
                Statements.discardTuned(statement, null);
            }
        }

        private ResultSet firstRow(Statement statement, RenderedSql query) throws SQLException {
            statement.setFetchSize(0);
            statement.setMaxRows(1);
            return Objects.requireNonNull(Statements.query(statement, plan, query.sql()));
        }
    }
}
