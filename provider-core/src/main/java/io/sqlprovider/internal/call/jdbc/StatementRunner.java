package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which a session's statements reach JDBC.
 *
 * <pre>{@code
 * try (StatementRun run = runner.start(plan, sql, parameter, executor, use)) {   // log, prepare, bind
 *     List<Object> results = run.complete(bound -> {
 *         ResultSet rows = run.query();                                          // execute
 *         return run.read(executed -> ...);                                      // read
 *     });
 *     run.succeeded("Total", results.size());
 * }                                                                              // release
 * }</pre>
 */
public abstract class StatementRunner {

    /** Made on first use, since most sessions reuse nothing. */
    private @Nullable ReusedStatements reused;

    /** Returns JDBC's own steps inside these wrappers. */
    public static StatementSteps stepsWith(List<StatementSteps.Wrapper> wrappers) {
        StatementSteps steps = new JdbcSteps();
        for (StatementSteps.Wrapper wrapper : wrappers) {
            steps = wrapper.wrap(steps);
        }
        return steps;
    }

    /** Returns a statement that is logged, prepared and bound, and is about to be executed. */
    public final StatementRun start(
            StatementPlan plan,
            RenderedSql sql,
            @Nullable Object parameter,
            ExecutorType executor,
            StatementUse use,
            RowBounds bounds)
            throws SQLException {
        if (executor == ExecutorType.REUSE && reused == null) {
            reused = new ReusedStatements();
        }
        return new StatementRun(this, plan, sql, parameter, use, bounds, executor == ExecutorType.REUSE ? reused : null)
                .open(true);
    }

    /** Like the other {@code start}, for a statement without row bounds. */
    public final StatementRun start(
            StatementPlan plan, RenderedSql sql, @Nullable Object parameter, ExecutorType executor, StatementUse use)
            throws SQLException {
        return start(plan, sql, parameter, executor, use, RowBounds.DEFAULT);
    }

    /** Like {@link #start}, for the first call of a batch that its session sends later, and announces then. */
    final StatementRun startBatch(StatementPlan plan, RenderedSql sql, @Nullable Object parameter) throws SQLException {
        return new StatementRun(this, plan, sql, parameter, StatementUse.WRITE, RowBounds.DEFAULT, null).open(false);
    }

    public final void closeReusedStatements() {
        if (reused != null) {
            reused.closeAll();
        }
    }

    protected abstract StatementSteps steps();

    /** Returns the session's connection, with nothing in the way of this SQL. */
    protected abstract Connection connectionFor(String sql) throws SQLException;

    /** Returns the seconds that the transaction has left, or null if it has no limit. */
    protected abstract @Nullable Integer secondsLeft() throws SQLException;

    /** Tells the shared cache of a statement. What is returned must run when the statement is over, however it ends. */
    protected abstract @Nullable Runnable announce(StatementPlan plan, RenderedSql sql) throws SQLException;
}
