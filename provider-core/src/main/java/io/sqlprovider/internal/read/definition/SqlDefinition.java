package io.sqlprovider.internal.read.definition;

import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ProviderContext;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.template.SqlComposer;
import java.lang.reflect.Method;

/** Where a statement's SQL comes from. */
public sealed interface SqlDefinition {
    /** SQL that is known at start-up: includes expanded, variables substituted, language applied, scripts parsed. */
    record Tree(SqlNode root) implements SqlDefinition {}

    /** A method that returns text, in {@code language}, on each call. {@code method} may be inherited by {@code type}. */
    record Provider(Class<?> type, Method method, ProviderContext context, LanguageDriver language)
            implements SqlDefinition {
        /** Whether the method gets anything from the call. */
        public boolean takesArguments() {
            for (Class<?> parameter : method.getParameterTypes()) {
                if (parameter != ProviderContext.class) {
                    return true;
                }
            }
            return false;
        }
    }

    /**
     * A template's composer, which writes the SQL on each call. Values are bound with the handlers of {@code table}'s
     * columns.
     */
    record Composed(SqlComposer composer, EntityModel table) implements SqlDefinition {}
}
