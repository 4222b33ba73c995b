package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.template.WriteProcedure;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a template adds to the running of its statement.
 *
 * @param table the table of the mapper's entity
 * @param parts splits a select's parameter object, so that the select runs once for each part
 * @param key the column whose value the database generates
 * @param variants writes the statement for a given database; null if this statement is already written for one
 * @param standsForAnnotation whether the SQL gets the method's own arguments, and so can be checked against them
 */
public record TemplateHooks(
        EntityModel table,
        @Nullable WriteProcedure procedure,
        @Nullable Function<@Nullable Object, ? extends List<?>> parts,
        @Nullable ColumnModel key,
        @Nullable Variants variants,
        StatementScope scope,
        boolean standsForAnnotation) {

    /** Returns the quoter, which also tells which database a connection leads to. */
    public IdentifierQuoter quoter() {
        return table.quoter();
    }

    /** Runs a statement's template again for a database that a call has reached. */
    public interface Variants {
        /** Whether the statement as it was written at start-up may be wrong for some database. Once true, it stays so. */
        boolean areNeeded();

        /** Throws {@link Mistake} if the template writes broken SQL for this database. */
        Output writeFor(TargetDatabase database);
    }

    /** What one run of a template defines: its statement, the selects that it declared, and their result maps. */
    public record Output(
            StatementDefinition statement, List<StatementDefinition> queries, List<ResultMapDefinition> resultMaps) {}
}
