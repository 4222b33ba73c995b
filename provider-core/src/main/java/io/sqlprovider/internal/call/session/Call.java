package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.compile.plan.BoundValue;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.BoundSql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One call of a statement. An interceptor may derive a changed call from it. Derived calls share the original's
 * session, result and {@link #source}.
 */
final class Call {
    private final StatementPlan plan;
    private final @Nullable Object parameter;
    private final RowBounds bounds;
    private final ExecutorType executor;
    private final @Nullable UnaryOperator<BoundSql> rewrite;
    private final Call original;
    private final PagedCall.@Nullable Part part;
    private Invocation.Source source = Invocation.Source.NONE;
    private EngineCall.Reason reason = EngineCall.Reason.CALLED;
    private @Nullable Object result;

    /** The session whose connection chooses the dialect. Null until the call runs, and while it is only rendered. */
    private @Nullable Session session;

    Call(StatementPlan plan, @Nullable Object parameter, RowBounds bounds, ExecutorType executor) {
        this.plan = plan;
        this.parameter = parameter;
        this.bounds = bounds;
        this.executor = executor;
        this.rewrite = null;
        this.original = this;
        this.part = null;
    }

    private Call(
            Call base,
            @Nullable Object parameter,
            @Nullable UnaryOperator<BoundSql> rewrite,
            PagedCall.@Nullable Part part) {
        this.plan = base.plan;
        this.parameter = parameter;
        this.bounds = part == null ? base.bounds : RowBounds.DEFAULT;
        this.executor = base.executor;
        this.rewrite = rewrite;
        this.original = base.original;
        this.part = part;
    }

    private Call(Call base, StatementPlan plan, @Nullable Object parameter, ExecutorType executor) {
        this(base, plan, parameter, executor, base.bounds);
    }

    private Call(Call base, StatementPlan plan, @Nullable Object parameter, ExecutorType executor, RowBounds bounds) {
        this.plan = plan;
        this.parameter = parameter;
        this.bounds = bounds;
        this.executor = executor;
        this.part = base.part;
        this.rewrite = base.rewrite;
        this.original = base.original;
    }

    void runIn(Session running) {
        original.session = running.transaction() instanceof DryRun ? null : running;
    }

    /**
     * Returns this call with its statement as it is written for the session's database. It takes a connection only
     * where the SQL depends on the database, so that a cached result needs none.
     */
    Call forDatabase() {
        Session running = original.session;
        if (running == null || !plan.dependsOnDatabase()) {
            return this;
        }
        try {
            return new Call(this, plan.on(running.openConnection()), parameter, executor);
        } catch (SQLException e) {
            throw plan.failure(e);
        }
    }

    /**
     * Asks the plan something that may run a template's code. That code may only now turn out to depend on the
     * database. Its answer or failure is then based on a guess, so the plan for the session's database is asked
     * instead.
     */
    private <T> T ask(BiFunction<StatementPlan, @Nullable Object, T> question, @Nullable Object argument) {
        if (!plan.dependsOnDatabase()) {
            try {
                T answer = question.apply(plan, argument);
                if (!plan.dependsOnDatabase()) {
                    return answer;
                }
            } catch (RuntimeException e) {
                if (!plan.dependsOnDatabase()) {
                    throw e;
                }
            }
        }
        return question.apply(forDatabase().plan, argument);
    }

    /** Returns the parameter objects that a template splits this select into, or null where it is not split. */
    @Nullable
    List<?> parts(Session running) {
        if (!plan.isSplit()) {
            return null;
        }
        try {
            running.requireOpen();
            runIn(running);
            return ask(StatementPlan::split, parameter);
        } catch (RuntimeException e) {
            throw plan.failure(e);
        }
    }

    RenderedSql renderPlan() {
        return plan.isFromTemplate() ? ask(StatementPlan::render, parameter) : plan.render(parameter);
    }

    /** Returns one step of this call's write procedure. */
    Call step(StatementPlan variant, @Nullable Object stepParameter, ExecutorType stepExecutor) {
        return new Call(this, variant, NamedArguments.wrapLone(stepParameter, null), stepExecutor);
    }

    /** What a write procedure has the mapper method return. */
    @Nullable
    Object result() {
        return original.result;
    }

    void setResult(@Nullable Object value) {
        original.result = value;
    }

    /** Renders a step of a write procedure. A rewrite still sees the call's own parameter object. */
    RenderedSql renderFrom(@Nullable Object stepParameter) {
        RenderedSql sql = plan.render(NamedArguments.wrapLone(stepParameter, null));
        return rewrite == null
                ? sql
                : BoundValue.accept(
                        rewritten(sql), plan.snapshot().sqlCompiler().untypedPlaceholder());
    }

    StatementPlan plan() {
        return plan;
    }

    @Nullable
    Object parameter() {
        return parameter;
    }

    RowBounds bounds() {
        return bounds;
    }

    ExecutorType executor() {
        return executor;
    }

    Invocation.Source source() {
        return original.source;
    }

    void servedFrom(Invocation.Source source) {
        original.source = source;
    }

    EngineCall.Reason reason() {
        return original.reason;
    }

    /** Says why this call is made, before it runs. */
    Call because(EngineCall.Reason why) {
        original.reason = why;
        return this;
    }

    void askForPage() {
        if (reason() == EngineCall.Reason.CALLED) {
            because(EngineCall.Reason.PAGED);
        }
    }

    Call withStatement(StatementPlan other, @Nullable Object otherParameter, RowBounds otherBounds) {
        return new Call(this, other, otherParameter, executor, otherBounds);
    }

    Call withParameter(@Nullable Object other) {
        return new Call(this, NamedArguments.wrapLone(other, null), rewrite, null);
    }

    Call withRewrite(UnaryOperator<BoundSql> next) {
        UnaryOperator<BoundSql> earlier = rewrite;
        return new Call(this, parameter, earlier == null ? next : sql -> next.apply(earlier.apply(sql)), null);
    }

    Call forPage(PagedCall.Part query) {
        return new Call(this, parameter, rewrite, query);
    }

    /** Returns the SQL to send, given what {@link #render} returned. The two differ for the queries of a page. */
    RenderedSql toSend(RenderedSql rendered, Session session) throws SQLException {
        return part == null ? rendered : part.write(session, plan);
    }

    /** Whether the result is a page's count, instead of what the statement maps. */
    boolean isCount() {
        return part != null && part.query() instanceof PageQuery.Count;
    }

    /** Reads the result set of the SQL that was sent. */
    List<@Nullable Object> readAll(Statement statement, ResultSet rows, RowBounds wanted, NestedSelects nested)
            throws SQLException {
        return part != null
                ? part.readAll(plan, statement, rows, nested)
                : plan.results().readAll(statement, rows, wanted, nested);
    }

    /** Opens a stream over the result set of the SQL that was sent. */
    ResultStream stream(ResultSet rows, RowBounds wanted, NestedSelects nested) throws SQLException {
        return part != null ? part.stream(plan, rows, nested) : plan.results().stream(rows, wanted, nested);
    }

    /** Lets the query of a page set its statement's fetch size. */
    void beforeExecute(StatementRun run) throws SQLException {
        if (part != null) {
            part.beforeExecute(run);
        }
    }

    RenderedSql render() {
        if (part != null) {
            return part.query().identify(part.select());
        }
        return rewrite == null
                ? renderPlan()
                : BoundValue.accept(boundSql(), plan.snapshot().sqlCompiler().untypedPlaceholder());
    }

    /** Like {@link #render}, for a write that is about to be sent. */
    RenderedSql renderFilled() {
        RenderedSql sql =
                plan.isFromTemplate() ? ask(StatementPlan::renderFilled, parameter) : plan.renderFilled(parameter);
        return rewrite == null
                ? sql
                : BoundValue.accept(
                        rewritten(sql), plan.snapshot().sqlCompiler().untypedPlaceholder());
    }

    BoundSql boundSql() {
        return rewritten(renderPlan());
    }

    private BoundSql rewritten(RenderedSql sql) {
        BoundSql bound = BoundValue.expose(sql, parameter);
        return rewrite == null ? bound : Objects.requireNonNull(rewrite.apply(bound), "A rewrite returned null");
    }
}
