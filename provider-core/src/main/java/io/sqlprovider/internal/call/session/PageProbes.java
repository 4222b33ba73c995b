package io.sqlprovider.internal.call.session;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.call.paging.QueryProbes;
import io.sqlprovider.internal.call.paging.SelectOutlines;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.ExecutorType;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the queries that one paged call needs in order to write its SQL. No cache or interceptor sees them. */
final class PageProbes implements QueryProbes {

    private final Session session;
    private final StatementPlan plan;
    private final @Nullable Object parameter;
    private final Map<String, Probe> answered = new HashMap<>();
    private final Map<String, List<List<@Nullable String>>> listed = new HashMap<>();

    PageProbes(Session session, StatementPlan plan, @Nullable Object parameter) {
        this.parameter = parameter;
        this.session = session;
        this.plan = plan;
    }

    @Override
    public Dialect dialect() throws SQLException {
        return Statements.dialect(session.connection(), plan);
    }

    @Override
    public SelectOutlines outlines() {
        return session.factory().engine().pageRequests().outlines();
    }

    @Override
    public Probe probe(RenderedSql query) throws SQLException {
        Probe probe = answered.get(query.sql());
        if (probe == null) {
            probe = run(query);
            answered.put(query.sql(), probe);
        }
        return probe;
    }

    private Probe run(RenderedSql query) throws SQLException {
        try (StatementRun run =
                session.runner().start(plan, query, parameter, ExecutorType.SIMPLE, StatementUse.DESCRIBE)) {
            run.fetch(0, 1);
            ResultSet rows = Objects.requireNonNull(run.query());
            ResultSetMetaData described = rows.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= described.getColumnCount(); i++) {
                columns.add(new Column(
                        described.getColumnLabel(i),
                        described.getColumnType(i),
                        String.valueOf(described.getColumnTypeName(i)),
                        described.getColumnType(i) == Types.NUMERIC || described.getColumnType(i) == Types.DECIMAL
                                ? described.getScale(i)
                                : 0));
            }
            boolean hasRows = rows.next();
            run.succeeded("Total", hasRows ? 1 : 0);
            return new Probe(columns, hasRows);
        }
    }

    @Override
    public boolean repeats(RenderedSql query, List<Integer> columns) throws SQLException {
        try (StatementRun run =
                session.runner().start(plan, query, parameter, ExecutorType.SIMPLE, StatementUse.DESCRIBE)) {
            run.fetch(dialect().streamingFetchSize(), 0);
            ResultSet rows = Objects.requireNonNull(run.query());
            Set<List<@Nullable String>> seen = new HashSet<>();
            boolean repeats = false;
            while (!repeats && rows.next()) {
                List<@Nullable String> key = new ArrayList<>(columns.size());
                for (int column : columns) {
                    // Some drivers lose data when they turn a binary value into text. That can report a false repeat,
                    // but never hide one.
                    key.add(rows.getString(column + 1));
                }
                repeats = !seen.add(key);
            }
            run.succeeded("Total", seen.size());
            return repeats;
        }
    }

    @Override
    public List<List<@Nullable String>> rows(RenderedSql query) throws SQLException {
        List<List<@Nullable String>> all = listed.get(query.sql());
        if (all == null) {
            all = list(query);
            listed.put(query.sql(), all);
        }
        return all;
    }

    private List<List<@Nullable String>> list(RenderedSql query) throws SQLException {
        try (StatementRun run = session.runner().start(plan, query, null, ExecutorType.SIMPLE, StatementUse.OWN)) {
            run.fetch(0, 0);
            ResultSet rows = Objects.requireNonNull(run.query());
            List<List<@Nullable String>> all = new ArrayList<>();
            int columns = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                List<@Nullable String> row = new ArrayList<>(columns);
                for (int i = 1; i <= columns; i++) {
                    row.add(rows.getString(i));
                }
                all.add(row);
            }
            run.succeeded("Total", all.size());
            return all;
        }
    }
}
