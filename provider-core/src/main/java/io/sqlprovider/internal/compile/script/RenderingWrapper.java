package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.read.definition.StatementDefinition;

/**
 * Lets a module act around the rendering of dynamic SQL and of providers' texts. Attach one with {@code
 * Registrations.addExtension}. Fixed SQL and composers do not pass through it.
 */
public interface RenderingWrapper {
    /** Returns what renders a statement. This is called once, when the statement is compiled. */
    CompiledSql wrap(StatementDefinition statement, CompiledSql sql);
}
