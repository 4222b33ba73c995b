package io.sqlprovider.compat.scripting;

import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.SqlCompiler;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.StatementType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SQL that is known as a tree of nodes. A template or a language driver can make it a statement's SQL. Thread-safe. */
public sealed class ScriptSqlSource implements SqlSource permits DynamicSqlSource, RawSqlSource {
    private static final Origin ORIGIN = Origin.of(SqlSource.class);

    private final Configuration configuration;
    private final Supplier<io.sqlprovider.sql.SqlNode> tree;
    private final Class<?> parameterType;
    private volatile @Nullable CompiledSql compiled;

    ScriptSqlSource(
            Configuration configuration, Supplier<io.sqlprovider.sql.SqlNode> tree, @Nullable Class<?> parameterType) {
        this.configuration = configuration;
        this.tree = tree;
        this.parameterType = parameterType == null ? Object.class : parameterType;
    }

    /** Returns the SQL as one of the engine's nodes. */
    public final io.sqlprovider.sql.SqlNode toTree() {
        return tree.get();
    }

    @Override
    public BoundSql getBoundSql(@Nullable Object parameterObject) {
        CompiledSql sql = compiled;
        if (sql == null) {
            sql = compile();
            compiled = sql;
        }
        return BoundSqls.expose(configuration, sql.render(parameterObject), parameterObject);
    }

    private CompiledSql compile() {
        // While the mappers are being read, asking the engine for its settings would read them again.
        StatementScope scope = StatementScope.current();
        Settings settings = scope != null && scope.settings().source().equals(configuration)
                ? scope.settings()
                : Engine.of(configuration).snapshot().settings();
        try {
            SqlDefinition sql = new SqlDefinition.Tree(ScriptReader.readAll(toTree(), ORIGIN, settings.variables()));
            return new SqlCompiler(settings)
                    .compile(StatementDefinition.helperSelect(
                            getClass().getName(), ORIGIN, sql, StatementType.PREPARED, parameterType, ""));
        } catch (Mistake mistake) {
            throw new BuilderException("The SQL of a SqlSource is broken. " + mistake.getMessage(), mistake);
        }
    }
}
