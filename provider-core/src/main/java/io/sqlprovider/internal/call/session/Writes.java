package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.call.jdbc.Batch;
import io.sqlprovider.internal.call.jdbc.GeneratedKeys;
import io.sqlprovider.internal.call.jdbc.OutParameters;
import io.sqlprovider.internal.call.jdbc.ReturningInsert;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.template.WriteProcedure;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;

/** Runs inserts, updates and deletes, at once or in the session's batch, with their keys. */
final class Writes {
    private Writes() {}

    static int run(Session session, Call call) {
        return (Integer) InterceptorChain.run(session, call, Invocation.Kind.UPDATE, last -> {
            WriteProcedure procedure = last.plan().procedure();
            return procedure == null ? write(session, last) : procedure.run(new WriteProcedureCall(session, last));
        });
    }

    static int write(Session session, Call call) throws SQLException {
        StatementPlan plan = call.plan();
        KeyGeneration.Query keyQuery = plan.definition().keys() instanceof KeyGeneration.Query query ? query : null;
        boolean keyAfter = keyQuery != null && !keyQuery.before();
        boolean batched = call.executor() == ExecutorType.BATCH;
        if (!batched) {
            session.work().sendAndForgetBatch();
        }
        if (keyQuery != null && !keyAfter) {
            selectKey(session, call, keyQuery);
        }
        RenderedSql sql = call.renderFilled();
        PersistenceException unwritable = GeneratedKeys.findUnwritable(plan, call.parameter());
        if (unwritable != null && GeneratedKeys.areExpected(plan, sql.sql(), session.connection())) {
            throw unwritable;
        }
        call.servedFrom(Invocation.Source.DATABASE);
        ReturningInsert returning = ReturningInsert.mayApply(plan, sql, call.parameter())
                ? ReturningInsert.of(
                        plan,
                        sql,
                        Objects.requireNonNull(call.parameter()),
                        Statements.dialect(session.connection(), plan))
                : null;
        if (batched && !keyAfter && returning == null && canWait(session, plan, sql)) {
            session.cache().batching(plan, sql);
            session.work().beforeWrite();
            session.work().batch().add(session.runner(), plan, sql, call.parameter());
            return Batch.NO_COUNT_YET;
        }
        session.work().sendBatch();
        session.work().beforeWrite();
        int count = returning == null ? execute(session, call, sql) : execute(session, call, sql, returning);
        if (keyQuery != null && keyAfter) {
            selectKey(session, call, keyQuery);
        }
        if (!batched) {
            return count;
        }
        session.work().batch().addSent(plan, sql.sql(), call.parameter(), count);
        return Batch.NO_COUNT_YET;
    }

    /** Whether a write can wait in the batch. It cannot if a JDBC batch would lose its keys or its OUT parameters. */
    private static boolean canWait(Session session, StatementPlan plan, RenderedSql sql) throws SQLException {
        if (Statements.wantsKeys(plan)) {
            return plan.getStatementType() == StatementType.PREPARED
                    && (session.work().batch().endsWith(plan, sql)
                            || Statements.dialect(session.connection(), plan).returnsKeysOfBatch());
        }
        return plan.getStatementType() != StatementType.CALLABLE || !OutParameters.anyIn(sql);
    }

    private static int execute(Session session, Call call, RenderedSql sql) throws SQLException {
        StatementPlan plan = call.plan();
        try (StatementRun run =
                session.runner().start(plan, sql, call.parameter(), call.executor(), StatementUse.WRITE)) {
            int count = run.complete(bound -> {
                run.execute();
                return run.read(statement -> {
                    int changed = statement.getUpdateCount();
                    if (Statements.wantsKeys(plan)) {
                        GeneratedKeys.assignGenerated(statement, plan, sql.sql(), call.parameter(), changed);
                    }
                    OutParameters.read(
                            statement, plan, run.sql(), call.parameter(), new NestedSelectRunner(session, call));
                    return changed;
                });
            });
            run.succeeded("Updates", count);
            return count;
        }
    }

    private static int execute(Session session, Call call, RenderedSql asWritten, ReturningInsert insert)
            throws SQLException {
        StatementPlan plan = call.plan().withoutKeys();
        boolean[] written = {false};
        try (StatementRun run =
                session.runner().start(plan, insert.sql(), call.parameter(), ExecutorType.SIMPLE, StatementUse.WRITE)) {
            int count = run.complete(bound -> {
                ResultSet keys = run.query();
                written[0] = true;
                return run.read(statement -> insert.assign(Objects.requireNonNull(keys)));
            });
            run.succeeded("Updates", count);
            return count;
        } catch (SQLException e) {
            if (written[0] || !insert.wasRefused(e)) {
                throw e;
            }
        }
        return execute(session, call, asWritten);
    }

    private static void selectKey(Session session, Call call, KeyGeneration.Query query) {
        Object parameter = call.parameter();
        if (parameter != null) {
            StatementPlan select = call.plan().query(query.statement());
            Call keyCall = new Call(select, parameter, RowBounds.DEFAULT, ExecutorType.SIMPLE);
            GeneratedKeys.assignSelected(session.selects().uncached(keyCall), call.plan(), parameter);
        }
    }
}
