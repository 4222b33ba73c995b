package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.BatchExecutorException;
import io.sqlprovider.session.BatchResult;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The writes that a session has collected. Consecutive calls with the same statement and SQL share one JDBC batch. */
public final class Batch {
    /** What a batched write returns in place of a row count. The value is MyBatis's, which programs compare with. */
    public static final int NO_COUNT_YET = Integer.MIN_VALUE + 1002;

    private final Deque<Group> pending = new ArrayDeque<>();
    private List<Group> sent = new ArrayList<>();
    private boolean keepsResults;

    public boolean hasPending() {
        return !pending.isEmpty();
    }

    /** Whether the last call that waits is of the same statement and has the same SQL. */
    public boolean endsWith(StatementPlan plan, RenderedSql sql) {
        Group last = pending.peekLast();
        return last != null && last.run != null && last.takes(plan, sql.sql());
    }

    public void add(StatementRunner runner, StatementPlan plan, RenderedSql sql, @Nullable Object parameter)
            throws SQLException {
        Group last = pending.peekLast();
        StatementRun open = last != null && endsWith(plan, sql) ? last.run : null;
        StatementRun run = open == null ? runner.startBatch(plan, sql, parameter) : open.bindNext(plan, sql, parameter);
        Group group = last != null && run == open ? last : new Group(plan, sql.sql(), run);
        boolean added = false;
        try {
            added = run.addBatch();
        } finally {
            if (!added && group != last) {
                run.close();
            }
        }
        if (added) {
            group.parameters.add(parameter);
            if (group != last) {
                pending.add(group);
            }
        }
    }

    /** Records a call that had to run on its own, so that it is reported with the rest. Nothing may be pending. */
    public void addSent(StatementPlan plan, String sql, @Nullable Object parameter, int count) {
        if (sent.isEmpty() || !sent.get(sent.size() - 1).takes(plan, sql)) {
            sent.add(new Group(plan, sql, null));
        }
        Group group = sent.get(sent.size() - 1);
        group.parameters.add(parameter);
        group.counts.add(count);
    }

    /** Sends what is pending, in order. After a failure the rest is dropped. */
    public void send() {
        for (Group group = pending.peek(); group != null; group = pending.peek()) {
            try {
                group.execute();
            } catch (SQLException e) {
                throw abandon(failure(group, e));
            } catch (RuntimeException e) {
                throw abandon(group.plan.failure(e));
            }
            sent.add(pending.remove());
        }
    }

    private PersistenceException abandon(PersistenceException failure) {
        drop();
        return failure;
    }

    private BatchExecutorException failure(Group group, SQLException cause) {
        List<BatchResult> before = sent.stream().map(Group::result).toList();
        String earlier = before.stream()
                .collect(Collectors.groupingBy(
                        result -> result.getMappedStatement().getId(),
                        LinkedHashMap::new,
                        Collectors.summingInt(
                                result -> result.getParameterObjects().size())))
                .entrySet()
                .stream()
                .map(calls -> calls.getKey() + " (" + calls.getValue() + " calls)")
                .collect(Collectors.joining(", "));
        return new BatchExecutorException(
                group.plan + ": a batch of " + group.parameters.size() + " calls failed: "
                        + Failures.describe(cause, group.plan.settings().dialect())
                        + " Sent before it: " + (earlier.isEmpty() ? "nothing" : earlier) + ". Dropped after it: "
                        + (pending.size() - 1) + " batches.",
                cause,
                before,
                group.result());
    }

    /** Returns what was sent since this was last asked. */
    public List<BatchResult> takeResults() {
        List<BatchResult> results = new ArrayList<>();
        sent.forEach(group -> results.add(group.result()));
        sent.clear();
        return results;
    }

    /** Forgets what was sent, as MyBatis does when another call makes it send a batch. */
    public void forgetResults() {
        if (!keepsResults) {
            sent.clear();
        }
    }

    /**
     * Runs steps that have results of their own, and keep them whatever else is called meanwhile. Nothing may be pending
     * before, and what the steps leave pending is dropped.
     */
    public void runApart(Runnable steps) {
        List<Group> sentBefore = sent;
        boolean keptBefore = keepsResults;
        sent = new ArrayList<>();
        keepsResults = true;
        try {
            steps.run();
        } finally {
            drop();
            sent = sentBefore;
            keepsResults = keptBefore;
        }
    }

    public void drop() {
        pending.forEach(group -> Objects.requireNonNull(group.run).close());
        pending.clear();
        sent.clear();
    }

    private static final class Group {
        private final StatementPlan plan;
        private final String sql;

        /** Null for calls that had to run on their own. */
        private final @Nullable StatementRun run;

        private final List<@Nullable Object> parameters = new ArrayList<>();
        private final List<Integer> counts = new ArrayList<>();

        Group(StatementPlan plan, String sql, @Nullable StatementRun run) {
            this.plan = plan;
            this.sql = sql;
            this.run = run;
        }

        boolean takes(StatementPlan otherPlan, String otherSql) {
            return plan.preparesLike(otherPlan) && sql.equals(otherSql);
        }

        void execute() throws SQLException {
            StatementRun open = Objects.requireNonNull(run);
            for (int count : open.executeBatch()) {
                counts.add(count);
            }
            open.succeeded("Batched", open.read(this::readKeys));
            open.close();
        }

        /** Returns the number of calls. */
        private int readKeys(Statement executed) throws SQLException {
            if (Statements.wantsKeys(plan)) {
                if (ExtrapolatedKeys.areMadeUp(sql, counts, executed, plan)) {
                    KeyTarget.warnIfAnyLacksKey(
                            KeyTarget.ofCalls(parameters, plan.keyPaths().get(0)), plan);
                } else {
                    GeneratedKeys.assignOfBatch(executed, plan, sql, parameters, counts);
                }
            }
            return parameters.size();
        }

        BatchResult result() {
            int[] updated = new int[counts.size()];
            Arrays.setAll(updated, counts::get);
            return new BatchResult(plan, sql, parameters, updated);
        }
    }
}
