package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.call.paging.PageReader;
import io.sqlprovider.internal.call.paging.PageStatement;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.internal.result.ResultPlan;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.SqlCommandType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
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
    private final PageProbes probes;

    private PagedCall(Session session, Call asked, Call intercepted) {
        this.session = session;
        this.asked = asked;
        this.intercepted = intercepted;
        this.select = intercepted.render();
        this.probes = new PageProbes(session, asked.plan(), intercepted.parameter());
        this.countId = asked.plan().getId() + asked.plan().settings().paging().countSuffix();
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    static List<@Nullable Object> list(Session session, Call call, Paging paging) {
        call.askForPage();
        return paging.finish((List<@Nullable Object>) InterceptorChain.run(
                session, call, Invocation.Kind.LIST, last -> paging.read(new PagedCall(session, call, last))));
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    static Cursor<@Nullable Object> cursor(Session session, Call call, SessionScope scope, Paging paging) {
        call.askForPage();
        return (Cursor<@Nullable Object>) InterceptorChain.run(session, call, Invocation.Kind.CURSOR, last -> {
            PagedCall paged = new PagedCall(session, call, last);
            return session.cursors().start(last.forPage(paged.new Part(paging.stream(paged))), scope);
        });
    }

    @Override
    public List<@Nullable Object> rows(PageQuery.Rows query) throws SQLException {
        return run(query);
    }

    private List<@Nullable Object> run(PageQuery query) throws SQLException {
        boolean reachedDatabase = intercepted.source() == Invocation.Source.DATABASE;
        List<@Nullable Object> results = session.selects().lookUp(intercepted.forPage(new Part(query)));
        if (reachedDatabase) {
            intercepted.servedFrom(Invocation.Source.DATABASE);
        }
        return results;
    }

    @Override
    public String sql() {
        return select.sql();
    }

    @Override
    public boolean hasOwnCount() {
        return isDefined(countId);
    }

    private boolean isDefined(String id) {
        Definitions definitions = asked.plan().snapshot().definitions();
        return definitions.statements().containsKey(id) || definitions.broken().containsKey(id);
    }

    @Override
    public @Nullable List<@Nullable Object> select(String id) {
        StatementPlan other = isDefined(id) ? asked.plan().snapshot().statement(id) : null;
        boolean reads = other != null && other.getSqlCommandType() == SqlCommandType.SELECT && !other.isDirtySelect();
        return other != null && reads ? list(other) : null;
    }

    private List<@Nullable Object> list(StatementPlan other) {
        return session.selects()
                .list(new Call(other, asked.parameter(), RowBounds.DEFAULT, asked.executor())
                        .because(EngineCall.Reason.HELPER));
    }

    @Override
    public long count(PageQuery.Count query) throws SQLException {
        return hasOwnCount() ? total(list(asked.plan().snapshot().statement(countId))) : countResults(query);
    }

    @Override
    public long countResults(PageQuery.Count query) throws SQLException {
        return total(run(query));
    }

    private long total(List<@Nullable Object> results) {
        if (results.size() != 1 || !(results.get(0) instanceof Number total)) {
            throw new ExecutorException("Its count " + countId
                    + " must give one row with one number. Give that statement the result type long.");
        }
        return total.longValue();
    }

    /** One query of the page. It is written once, just before it is sent. */
    final class Part {

        private final PageQuery query;
        private @Nullable PageStatement written;

        private Part(PageQuery query) {
            this.query = query;
        }

        PageQuery query() {
            return query;
        }

        RenderedSql select() {
            return select;
        }

        RenderedSql write(Session session, StatementPlan plan) throws SQLException {
            written = query.write(plan, select, probes);
            return written.sql();
        }

        /**
         * Has the driver stream the rows if some of them will be discarded, unless a nested select may need the
         * connection meanwhile.
         */
        void beforeExecute(StatementRun run) throws SQLException {
            ResultPlan results = asked.plan().results();
            boolean streams = Objects.requireNonNull(written).discardsRows()
                    && Statements.fetchSize(asked.plan()) == null
                    && !(probes.dialect().streamBlocksConnection()
                            && (results.hasEagerSelects() || results.hasLazySelects()));
            if (streams) {
                run.fetch(probes.dialect().streamingFetchSize(), 0);
            }
        }

        List<@Nullable Object> readAll(StatementPlan plan, Statement statement, ResultSet rows, NestedSelects nested)
                throws SQLException {
            return Objects.requireNonNull(written).readAll(plan, statement, rows, nested);
        }

        ResultStream stream(StatementPlan plan, ResultSet rows, NestedSelects nested) throws SQLException {
            return Objects.requireNonNull(written).stream(plan, rows, nested);
        }
    }
}
