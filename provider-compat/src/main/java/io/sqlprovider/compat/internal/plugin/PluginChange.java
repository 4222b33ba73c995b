package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.StatementEdits;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.result.ResultCompiler;
import java.util.function.UnaryOperator;

/**
 * A statement as plugins have left it for one call.
 *
 * @param statement what the plugins of the handlers are shown
 * @param keepsProcedure false if the SQL is a plugin's own, and so not what a template's procedure was written for
 */
public record PluginChange(
        MappedStatement statement,
        StatementEdits edits,
        boolean cacheable,
        boolean keepsProcedure,
        boolean keepsKeys,
        UnaryOperator<CompiledSql> source)
        implements StatementPlan.Change {
    /** Returns the statement that a plan runs: a plugin's copy, or else the shared one. */
    public static MappedStatement statementOf(StatementPlan plan, StatementViews views) {
        return plan.change() instanceof PluginChange change
                ? change.statement()
                : views.of(plan).shared();
    }

    @Override
    public StatementDefinition definition(StatementDefinition declared) {
        StatementDefinition edited = edits.apply(declared, cacheable, keepsProcedure);
        return keepsKeys ? edited : edited.withoutKeys();
    }

    @Override
    public CompiledSql sql(CompiledSql declared) {
        return source.apply(declared);
    }

    @Override
    public ResultCompiler resultCompiler(ResultCompiler declared) {
        return edits.resultCompiler(declared);
    }

    @Override
    public StatementPlan.Change withoutKeys() {
        return new PluginChange(statement, edits, cacheable, keepsProcedure, false, source);
    }
}
