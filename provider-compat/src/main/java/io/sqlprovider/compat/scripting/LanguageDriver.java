package io.sqlprovider.compat.scripting;

import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;

/** A language that is written against MyBatis's API. Extend {@link XMLLanguageDriver} to write one. */
public interface LanguageDriver extends io.sqlprovider.sql.LanguageDriver {

    /** Returns the SQL of an annotation's or a provider's text. For a statement it must be a {@link ScriptSqlSource}. */
    SqlSource createSqlSource(Configuration configuration, String script, @Nullable Class<?> parameterType);

    @Override
    default io.sqlprovider.sql.SqlNode translate(String source, Class<?> parameterType) {
        StatementScope scope = StatementScope.current();
        if (scope == null) {
            throw new IllegalStateException("Only the engine translates with this driver. Call createSqlSource.");
        }
        if (createSqlSource(scope.settings().source(), source, parameterType) instanceof ScriptSqlSource script) {
            return script.toTree();
        }
        throw new BuilderException(
                "Its createSqlSource returns a SqlSource of its own, which cannot be compiled. Return "
                        + "that of XMLLanguageDriver or a DynamicSqlSource, or override translate and return SqlNode.computed.");
    }

    /** MyBatis hands the statements of a mapper file to another method, which an application cannot override here. */
    @Override
    default boolean translatesMapperFiles() {
        return false;
    }
}
