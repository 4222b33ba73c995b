package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.DefaultParameterHandler;
import io.sqlprovider.compat.executor.DefaultResultSetHandler;
import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.executor.PreparedStatementHandler;
import io.sqlprovider.compat.executor.ResultSetHandler;
import io.sqlprovider.compat.executor.RoutingStatementHandler;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.call.jdbc.OutParameters;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.sql.StatementType;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The handlers behind the plugins of one statement. The methods named {@code show...} lead in through the plugins. */
final class EngineHandlers implements StatementHandler, ResultSetHandler {
    private final Plugins plugins;
    private final StatementRun run;
    private final StatementSteps steps;
    private final EngineExecutor executor;
    private final BoundSql boundSql;
    private final ParameterHandler parameters;
    private final DefaultResultSetHandler ownResults;
    private final ResultSetHandler results;
    private final StatementHandler ownStatement;
    private final StatementHandler statement;

    // What the engine does behind the plugins, during the step that is being shown.
    private StatementSteps.@Nullable Reader<?> execution;
    private StatementSteps.@Nullable Reader<?> reading;
    private @Nullable Statement prepared;

    EngineHandlers(Plugins plugins, EngineExecutor executor, StatementRun run, StatementSteps steps) {
        this.plugins = plugins;
        this.run = run;
        this.steps = steps;
        this.executor = executor;
        MappedStatement mapped = mappedStatement();
        this.boundSql = BoundSqls.expose(plugins.configuration(), run.sql(), run.parameter());
        BoundSqls.nameParameterObject(boundSql, mapped.getSqlSource());
        BoundSqls.runBeforeBinding(boundSql, executor.showToHandlers(run.parameter()));
        this.parameters =
                plugins.around(ParameterHandler.class, new DefaultParameterHandler(mapped, run.parameter(), boundSql));
        // A plugin that masks the results of a statement, and knows it by its id, must not take the count for one.
        MappedStatement read = run.use() == StatementUse.COUNT
                ? counting(
                        mapped, mapped.getId() + run.plan().settings().paging().countSuffix())
                : mapped;
        this.ownResults = new DefaultResultSetHandler(executor, read, parameters, boundSql, run.bounds(), this);
        this.results = plugins.around(ResultSetHandler.class, ownResults);
        this.ownStatement = new PreparedStatementHandler(executor, mapped, run.bounds(), results, this);
        this.statement = plugins.around(StatementHandler.class, new RoutingStatementHandler(ownStatement));
    }

    /** A page's count keeps the id of its select, so that a filter which goes by id applies to both. */
    private MappedStatement mappedStatement() {
        MappedStatement mapped = PluginChange.statementOf(run.plan(), plugins.views());
        return run.use() == StatementUse.COUNT ? counting(mapped, mapped.getId()) : mapped;
    }

    private static MappedStatement counting(MappedStatement select, String id) {
        ResultMap total = new ResultMap.Builder(select.getConfiguration(), id, Long.class, List.of()).build();
        return StatementViews.copy(select, id, select.getSqlSource())
                .resultMaps(List.of(total))
                .build();
    }

    Statement showPrepare(Connection connection) throws SQLException {
        try {
            return Objects.requireNonNull(
                    statement.prepare(connection, executor.call().secondsLeft()), "A plugin prepared no statement");
        } catch (SQLException | RuntimeException | Error e) {
            if (prepared != null && !run.sharesStatement()) {
                Statements.discard(prepared);
            }
            throw e;
        }
    }

    @Override
    public Statement prepare(Connection connection, @Nullable Integer transactionTimeout) throws SQLException {
        RenderedSql before = run.sql();
        run.setSql(new RenderedSql(ownStatement.getBoundSql().getSql(), before.placeholders(), before.values()));
        prepared = steps.prepare(run, connection);
        return prepared;
    }

    void showBinding(PreparedStatement target) throws SQLException {
        boolean callable = run.plan().getStatementType() == StatementType.CALLABLE;
        StatementDialects.attach(target, run.plan().settings().dialect());
        if (callable) {
            Placeholder[] placeholders = takeValues().placeholders();
            for (int i = 0; i < placeholders.length; i++) {
                OutParameters.register((CallableStatement) target, i + 1, placeholders[i].definition());
            }
        }
        ownStatement.getParameterHandler().setParameters(target);
        if (run.plan().logger().isDebugEnabled()) {
            takeValues();
        }
    }

    /** Tells the engine what is bound, which it needs only for OUT parameters and for its log. */
    private RenderedSql takeValues() {
        RenderedSql now = BoundSqls.accept(plugins.configuration(), boundSql, parameters.getParameterObject());
        run.setSql(new RenderedSql(run.sql().sql(), now.placeholders(), now.values()));
        return now;
    }

    Object showExecution(Statement bound, StatementSteps.Reader<?> rest) throws SQLException {
        execution = rest;
        return run.use() == StatementUse.WRITE ? statement.update(bound) : toResult(statement.query(bound, null));
    }

    @Override
    public int update(Statement bound) throws SQLException {
        return (Integer) Objects.requireNonNull(during(execution).read(bound));
    }

    @Override
    @SuppressWarnings("unchecked") // the type of the results is the caller's claim
    public <E> List<E> query(Statement bound, @Nullable ResultHandler<?> handler) throws SQLException {
        return (List<E>) HandlerFeed.feed(toList(during(execution).read(bound)), handler);
    }

    Object showReading(Statement executed, StatementSteps.Reader<?> rest) throws SQLException {
        reading = rest;
        return toResult(results.handleResultSets(executed));
    }

    @Override
    @SuppressWarnings("unchecked") // the type of the results is the caller's claim
    public <E> List<E> handleResultSets(Statement executed) throws SQLException {
        run.setBounds(ownResults.getRowBounds());
        return (List<E>) toList(during(reading).read(executed));
    }

    private static StatementSteps.Reader<?> during(StatementSteps.@Nullable Reader<?> step) {
        if (step == null) {
            throw new ExecutorException(
                    "A plugin called a step of the statement before the engine had come to it. Intercept that step and proceed.");
        }
        return step;
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    private List<@Nullable Object> toList(@Nullable Object result) {
        if (!(result instanceof ResultStream stream)) {
            return (List<@Nullable Object>) Objects.requireNonNull(result);
        }
        return new StreamedList(stream, all -> {
            try {
                stream.addAllTo(all);
            } catch (SQLException e) {
                throw run.plan().failure(e);
            }
        });
    }

    /** The way back from {@link #toList}. */
    private Object toResult(@Nullable List<@Nullable Object> list) {
        if (list == null) {
            throw new ExecutorException("A plugin returned null, but a select must give a list.");
        }
        if (run.use() != StatementUse.STREAM) {
            return list;
        }
        Object untouched = list instanceof StreamedList streamed ? streamed.takeSource() : null;
        return untouched != null ? untouched : new ListStream(new ArrayList<>(list));
    }

    @Override
    public BoundSql getBoundSql() {
        return boundSql;
    }

    @Override
    public ParameterHandler getParameterHandler() {
        return parameters;
    }

    private static final class ListStream implements ResultStream {
        private final List<@Nullable Object> results;
        private int position = -1;

        ListStream(List<@Nullable Object> results) {
            this.results = results;
        }

        @Override
        public boolean advance() {
            return ++position < results.size();
        }

        @Override
        public @Nullable Object current() {
            return results.get(position);
        }
    }
}
