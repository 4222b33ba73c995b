package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.read.definition.StatementDefinition;
import org.jspecify.annotations.Nullable;

/** A statement's compiled SQL. Thread-safe. */
public interface CompiledSql {
    RenderedSql render(@Nullable Object parameter);

    /** What a module registers as an extension to see each rendering of each statement. */
    interface Wrapper {
        CompiledSql wrap(StatementDefinition statement, CompiledSql sql);
    }

    /**
     * Writes the text, runs {@code beforeValues} unless it is null, and only then reads the properties that are bound. So
     * what that code changes in the parameter object shows in the values, and not in the text. This default is right only
     * for a text that is the same on each call.
     */
    default RenderedSql render(@Nullable Object parameter, @Nullable Runnable beforeValues) {
        if (beforeValues != null) {
            beforeValues.run();
        }
        return render(parameter);
    }
}
