package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.sql.StatementType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Shows each statement to the plugins of the three handlers. */
final class PluginSteps extends StatementSteps.Forwarding {
    private final StatementSteps next;
    private final Plugins plugins;

    PluginSteps(StatementSteps next, Plugins plugins) {
        super(next);
        this.next = next;
        this.plugins = plugins;
    }

    /** MyBatis skips {@code prepare} for a statement that it reuses, and so gives one tenant the SQL of another. */
    @Override
    public boolean preparesEachCall() {
        return true;
    }

    @Override
    public Statement prepare(StatementRun run, Connection connection) throws SQLException {
        // A call has no executor if it was compiled before the first plugin was added.
        if (run.use() == StatementUse.OWN || !(plugins.views().renderer() instanceof EngineExecutor executor)) {
            return next.prepare(run, connection);
        }
        EngineHandlers handlers = new EngineHandlers(plugins, executor, run, next);
        run.attach(handlers);
        return handlers.showPrepare(connection);
    }

    @Override
    public void bind(StatementRun run, Statement statement) throws SQLException {
        if (run.attachment() instanceof EngineHandlers handlers
                && run.plan().getStatementType() != StatementType.STATEMENT) {
            handlers.showBinding((PreparedStatement) statement);
        } else {
            next.bind(run, statement);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // the handlers return the kind of result that the run's use promises
    public <R extends @Nullable Object> R complete(StatementRun run, Statement statement, Reader<R> rest)
            throws SQLException {
        boolean shown = plugins.has(run.use() == StatementUse.WRITE ? Hook.STATEMENT_UPDATE : Hook.STATEMENT_QUERY);
        return shown && run.attachment() instanceof EngineHandlers handlers
                ? (R) handlers.showExecution(statement, bound -> next.complete(run, bound, rest))
                : next.complete(run, statement, rest);
    }

    @Override
    @SuppressWarnings("unchecked") // as above
    public <R extends @Nullable Object> R read(StatementRun run, Statement statement, Reader<R> reader)
            throws SQLException {
        return run.use() != StatementUse.WRITE && run.attachment() instanceof EngineHandlers handlers
                ? (R) handlers.showReading(statement, executed -> next.read(run, executed, reader))
                : next.read(run, statement, reader);
    }
}
