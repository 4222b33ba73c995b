package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.jdbc.GeneratedKeys;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.WrittenStatement;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.template.WriteCall;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out the steps of a template's write procedure, inside the one call that interceptors see. */
final class WriteProcedureCall implements WriteCall {
    private static final int ROWS_PER_BATCH = 1000;

    private final Session session;
    private final Call call;
    private boolean atomic;

    WriteProcedureCall(Session session, Call call) {
        this.session = session;
        this.call = call;
    }

    @Override
    public @Nullable Object parameter() {
        return call.parameter();
    }

    @Override
    public int submit(@Nullable Object parameter, boolean withKeys) {
        // An atomic step does not join the session's batch, where it could not be undone with the other steps.
        ExecutorType executor = atomic && call.executor() == ExecutorType.BATCH ? ExecutorType.SIMPLE : call.executor();
        try {
            return Writes.write(
                    session, call.step(withKeys ? call.plan() : call.plan().withoutKeys(), parameter, executor));
        } catch (SQLException e) {
            throw call.plan().failure(e);
        }
    }

    @Override
    public int send(@Nullable Object parameter) {
        return sendAll(Collections.singletonList(parameter))[0];
    }

    @Override
    public int[] sendAll(List<?> parameters) {
        return new Sending(call.plan().withoutKeys())
                .run(parameters)
                .counts
                .build()
                .toArray();
    }

    @Override
    public List<@Nullable Object> sendForKeys(List<?> parameters) {
        if (!Statements.wantsKeys(call.plan())) {
            throw new ExecutorException("Its procedure asks for keys, but its template named no generatedKey.");
        }
        return new Sending(call.plan()).run(parameters).keys;
    }

    @Override
    public List<@Nullable Object> select(String name, @Nullable Object parameter) {
        StatementPlan query =
                call.plan().query(WrittenStatement.queryId(call.plan().getId(), name));
        return session.selects().uncached(new Call(query, parameter, RowBounds.DEFAULT, ExecutorType.SIMPLE));
    }

    @Override
    public void atomically(Runnable steps) {
        boolean outer = atomic;
        atomic = true;
        try {
            AtomicWrites.run(session, steps);
        } catch (SQLException e) {
            throw call.plan().failure(e);
        } finally {
            atomic = outer;
        }
    }

    @Override
    public void setResult(@Nullable Object result) {
        call.setResult(result);
    }

    /** Sends the statement for many parameter objects. Neighbours with the same SQL share a JDBC statement. */
    private final class Sending {
        private final StatementPlan plan;
        private final IntStream.Builder counts = IntStream.builder();
        private final List<@Nullable Object> keys = new ArrayList<>();

        Sending(StatementPlan plan) {
            this.plan = plan;
        }

        Sending run(List<?> parameters) {
            List<Step> sameSql = new ArrayList<>();
            try {
                for (Object parameter : parameters) {
                    RenderedSql sql = call.renderFrom(parameter);
                    if (sameSql.size() == ROWS_PER_BATCH
                            || (!sameSql.isEmpty() && !sameSql.get(0).sql.sql().equals(sql.sql()))) {
                        send(sameSql);
                        sameSql.clear();
                    }
                    sameSql.add(new Step(sql, parameter));
                }
                if (!sameSql.isEmpty()) {
                    send(sameSql);
                }
            } catch (SQLException e) {
                throw plan.failure(e);
            }
            return this;
        }

        private void send(List<Step> sameSql) throws SQLException {
            call.servedFrom(Invocation.Source.DATABASE);
            session.work().sendBatch();
            session.work().beforeWrite();
            boolean wantsKeys = Statements.wantsKeys(plan);
            boolean batches = sameSql.size() > 1
                    && (!wantsKeys
                            || Statements.dialect(session.connection(), plan).returnsKeysOfBatch());
            StatementRun run = start(sameSql.get(0));
            try {
                int rows = 0;
                int waiting = 0;
                for (int i = 0; i < sameSql.size(); i++) {
                    StatementRun bound = i == 0 ? run : run.bindNext(plan, sameSql.get(i).sql, shown(sameSql.get(i)));
                    if (bound != run) {
                        // A wrapper has made other SQL for this step.
                        StatementRun finished = run;
                        run = bound;
                        try (finished) {
                            finish(finished, rows, waiting);
                        }
                        run.announce();
                        rows = 0;
                        waiting = 0;
                    }
                    if (!batches) {
                        rows += execute(run);
                    } else if (run.addBatch()) {
                        waiting++;
                    } else {
                        // A wrapper has kept this step out. Its count must come after those of the waiting ones.
                        rows += sendWaiting(run, waiting);
                        waiting = 0;
                        counts.add(0);
                    }
                }
                finish(run, rows, waiting);
            } finally {
                run.close();
            }
        }

        private StatementRun start(Step first) throws SQLException {
            return session.runner().start(plan, first.sql, shown(first), ExecutorType.SIMPLE, StatementUse.WRITE);
        }

        /** Only a wrapper looks at a step's parameter object, so without one it is not worked out. */
        private @Nullable Object shown(Step step) {
            return session.runner().steps().preparesEachCall()
                    ? WriteParts.parameterOf(step.parameter, call.parameter())
                    : call.parameter();
        }

        private int execute(StatementRun run) throws SQLException {
            int count = run.complete(bound -> {
                run.execute();
                return run.read(statement -> {
                    int changed = statement.getUpdateCount();
                    readKeys(statement, rowsOf(changed));
                    return changed;
                });
            });
            counts.add(count);
            return rowsOf(count);
        }

        private void finish(StatementRun run, int rowsSent, int waiting) throws SQLException {
            run.succeeded("Updates", rowsSent + sendWaiting(run, waiting));
        }

        private int sendWaiting(StatementRun run, int waiting) throws SQLException {
            if (waiting == 0) {
                return 0;
            }
            int[] results = run.executeBatch();
            Arrays.stream(results).forEach(counts);
            int rows = Arrays.stream(results).map(Sending::rowsOf).sum();
            return run.read(statement -> {
                readKeys(statement, rows);
                return rows;
            });
        }

        /** A driver may not count the rows of a batched statement. */
        private static int rowsOf(int count) {
            return count < 0 ? 1 : count;
        }

        private void readKeys(Statement statement, int rows) throws SQLException {
            if (rows > 0 && Statements.wantsKeys(plan)) {
                int before = keys.size();
                GeneratedKeys.readGenerated(statement, plan, Objects.requireNonNull(plan.generatedColumn()), keys);
                if (keys.size() == before) {
                    GeneratedKeys.warnOfNoKey(plan);
                }
            }
        }
    }

    private record Step(RenderedSql sql, @Nullable Object parameter) {}
}
