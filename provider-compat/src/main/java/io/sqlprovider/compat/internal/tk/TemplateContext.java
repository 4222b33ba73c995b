package io.sqlprovider.compat.internal.tk;

import io.sqlprovider.compat.tk.MapperException;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.template.TemplateStatement;

/** Finds the statement that a template's static helpers are called for. */
public final class TemplateContext {
    /** The id of the result map that stands for reading rows by the entity's columns. */
    public static final String ENTITY_RESULT_MAP = "BaseMapperResultMap";

    private TemplateContext() {}

    /** Returns the statement whose template, or whose SQL, the thread is running. */
    public static TemplateStatement statement(String caller) {
        StatementScope scope = StatementScope.current();
        TemplateStatement statement = scope == null ? null : scope.template();
        if (statement == null) {
            throw new MapperException(caller + " works only in a MapperTemplate, and in the SQL that one returns.");
        }
        return statement;
    }
}
