package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.StatementType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One JDBC statement, from its preparation to its release. {@link StatementRunner} shows the order of the steps. */
public final class StatementRun implements AutoCloseable {

    private final StatementRunner runner;
    private final StatementSteps steps;
    private final StatementPlan plan;
    private final @Nullable ReusedStatements reused;
    private RenderedSql sql;
    private final StatementUse use;
    private @Nullable Object parameter;
    private RowBounds bounds;
    /** The run whose batch this one may join while it is being prepared. */
    private @Nullable StatementRun earlier;

    private boolean joinedEarlier;
    private @Nullable Object attachment;
    private @Nullable Statement statement;
    private @Nullable ResultSet rows;
    private @Nullable Runnable whenOver;
    private long started;
    private int batched;
    private boolean tuned;
    private boolean succeeded;

    StatementRun(
            StatementRunner runner,
            StatementPlan plan,
            RenderedSql sql,
            @Nullable Object parameter,
            StatementUse use,
            RowBounds bounds,
            @Nullable ReusedStatements reused) {
        this.use = use;
        this.bounds = bounds;
        this.runner = runner;
        this.steps = runner.steps();
        this.plan = plan;
        this.sql = sql;
        this.parameter = parameter;
        this.reused = reused == null || steps.preparesEachCall() ? null : reused;
    }

    StatementRun open(boolean executesNow) throws SQLException {
        if (!steps.preparesEachCall()) {
            started = StatementLog.start(plan, sql);
            return prepareAndBind(executesNow);
        }
        started = StatementLog.start(plan);
        try {
            return prepareAndBind(executesNow);
        } finally {
            // Only now is it known what the database gets.
            StatementLog.start(plan, sql);
        }
    }

    private StatementRun prepareAndBind(boolean executesNow) throws SQLException {
        Connection connection = runner.connectionFor(sql.sql());
        Statement kept = reused == null ? null : reused.take(plan, sql.sql());
        Statement opened = kept != null ? kept : steps.prepare(this, connection);
        statement = opened;
        try {
            if (executesNow) {
                limitTime();
            }
            steps.bind(this, opened);
            whenOver = executesNow ? runner.announce(plan, sql) : null;
            return this;
        } catch (Throwable e) {
            if (!joinedEarlier) {
                close();
            }
            throw e;
        }
    }

    /** Gets a run that {@link #bindNext} made ready to be executed now. */
    public void announce() throws SQLException {
        limitTime();
        whenOver = runner.announce(plan, sql);
    }

    public StatementPlan plan() {
        return plan;
    }

    /** The SQL and the values that are bound, or about to be. */
    public RenderedSql sql() {
        return sql;
    }

    /** Lets a wrapper change the SQL before it is prepared, or the values before they are bound. */
    public void setSql(RenderedSql changed) {
        sql = changed;
    }

    /** The parameter object that the SQL was rendered from. */
    public @Nullable Object parameter() {
        return parameter;
    }

    public StatementUse use() {
        return use;
    }

    /** Which results are to be read. */
    public RowBounds bounds() {
        return bounds;
    }

    /** Lets a wrapper change which results are read. */
    public void setBounds(RowBounds changed) {
        bounds = changed;
    }

    /** What the one wrapper that needs it keeps from one step of a call to the next. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public void attach(Object kept) {
        attachment = kept;
    }

    /**
     * Logs and binds a further call that was rendered to the same SQL. Returns this run, or else a new one that the
     * caller must close, if a wrapper made other SQL for that call. The new run is not announced, like a batch's.
     */
    public StatementRun bindNext(StatementPlan nextPlan, RenderedSql next, @Nullable Object nextParameter)
            throws SQLException {
        if (!steps.preparesEachCall()) {
            sql = next;
            parameter = nextParameter;
            if (started != StatementLog.UNTIMED) {
                StatementLog.start(plan, next);
            }
            steps.bind(this, statement());
            return this;
        }
        StatementRun further = new StatementRun(runner, nextPlan, next, nextParameter, use, bounds, null);
        further.earlier = this;
        further.open(false);
        further.earlier = null;
        if (!further.joinedEarlier) {
            return further;
        }
        sql = further.sql;
        parameter = nextParameter;
        attachment = further.attachment;
        return this;
    }

    /** Returns the statement of the call before this one, if this call can share it. */
    @Nullable
    Statement joinEarlier() {
        StatementRun before = earlier;
        joinedEarlier = before != null && before.sql.sql().equals(sql.sql());
        return before != null && joinedEarlier ? before.statement() : null;
    }

    /** Whether the prepared statement belongs to an earlier call of the same batch, and so must stay open. */
    public boolean sharesStatement() {
        return joinedEarlier;
    }

    /** Takes the steps from the execution to the result, as one. */
    public <R extends @Nullable Object> R complete(StatementSteps.Reader<R> rest) throws SQLException {
        return steps.complete(this, statement(), rest);
    }

    /** Sets how the driver fetches rows, for this run only. A {@code maxRows} of 0 means all. */
    public void fetch(int fetchSize, int maxRows) throws SQLException {
        tuned = true;
        statement().setFetchSize(fetchSize);
        if (maxRows > 0) {
            statement().setMaxRows(maxRows);
        }
    }

    /** Returns whether the first result is a result set. */
    public boolean execute() throws SQLException {
        try {
            return steps.execute(this, statement());
        } catch (SQLException e) {
            HiddenDisconnects.abortIfOutOfMemory(statement(), e);
            throw Profiles.restate(e, sql.sql(), plan.settings().dialect());
        } catch (OutOfMemoryError e) {
            HiddenDisconnects.abortIfOutOfMemory(statement(), e);
            throw e;
        }
    }

    /** Executes, and returns the first result set, past any update counts, or null when there is none. */
    public @Nullable ResultSet query() throws SQLException {
        return firstRows(statement(), execute());
    }

    /** The second half of {@link #query}, given what {@link #execute} returned. */
    public @Nullable ResultSet firstRows(Statement executed, boolean startsWithRows) throws SQLException {
        boolean isResultSet = startsWithRows;
        while (!isResultSet && executed.getUpdateCount() != -1) {
            isResultSet = executed.getMoreResults();
        }
        rows = isResultSet ? executed.getResultSet() : null;
        return rows;
    }

    /** Adds the bound call to the JDBC batch. Returns false if a wrapper kept it out. */
    public boolean addBatch() throws SQLException {
        int before = batched;
        complete(bound -> {
            if (plan.getStatementType() == StatementType.STATEMENT) {
                bound.addBatch(sql.sql());
            } else {
                ((PreparedStatement) bound).addBatch();
            }
            batched++;
            return Batch.NO_COUNT_YET;
        });
        return batched > before;
    }

    /** The time that a batch has waited counts neither for its time-out nor in the log. */
    public int[] executeBatch() throws SQLException {
        limitTime();
        started = StatementLog.start(plan);
        try {
            return steps.executeBatch(this, statement());
        } catch (SQLException e) {
            throw Profiles.restate(e, sql.sql(), plan.settings().dialect());
        }
    }

    public <R extends @Nullable Object> R read(StatementSteps.Reader<R> reader) throws SQLException {
        return steps.read(this, statement(), reader);
    }

    /** Logs the outcome, where {@code label} says what was counted. Only a statement that succeeded is reused. */
    public void succeeded(String label, long count) {
        succeeded = true;
        StatementLog.end(plan, started, label, count);
    }

    private void limitTime() throws SQLException {
        int seconds = Statements.timeout(plan, runner.secondsLeft());
        if (seconds >= 0) {
            statement().setQueryTimeout(seconds);
        }
    }

    private Statement statement() {
        return Objects.requireNonNull(statement, "The statement is closed");
    }

    /** Says that the database has done all its work for this statement, which a stream may keep open for longer. */
    public void databaseIsDone() {
        Runnable waiting = whenOver;
        whenOver = null;
        if (waiting != null) {
            waiting.run();
        }
    }

    /** Closes the JDBC statement, or keeps it for reuse. A second call does nothing. */
    public void releaseStatement() {
        Statement open = statement;
        statement = null;
        if (open == null) {
            return;
        }
        if (tuned) {
            untune(open);
        }
        if (reused != null && succeeded && !tuned) {
            reused.keep(plan, sql.sql(), open);
        } else {
            Statements.discard(open);
        }
    }

    /** A driver that caches statements would keep the rows open, and hand the settings to the next call. */
    private void untune(Statement open) {
        try {
            if (rows != null) {
                rows.close();
            }
            open.setMaxRows(0);
            open.setFetchSize(0);
        } catch (SQLException e) {
            LoggerFactory.getLogger(StatementRun.class).debug("Could not reset a statement", e);
        }
    }

    @Override
    public void close() {
        releaseStatement();
        databaseIsDone();
    }
}
