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
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlNode.Located;
import io.sqlprovider.sql.SqlNode.Sequence;
import io.sqlprovider.sql.SqlNode.Text;
import io.sqlprovider.sql.StatementType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SQL that is known as a tree of nodes. A template or a language driver can make it a statement's SQL. Thread-safe. */
public abstract sealed class ScriptSqlSource implements SqlSource permits DynamicSqlSource, RawSqlSource {
    private static final Origin ORIGIN = Origin.of(SqlSource.class);

    private final Configuration configuration;
    private final Supplier<io.sqlprovider.sql.SqlNode> tree;
    private final Class<?> parameterType;
    private final @Nullable SqlSource rendering;
    private volatile @Nullable CompiledSql compiled;

    /** Without {@code rendering}, the tree is compiled when it is first rendered. */
    ScriptSqlSource(
            Configuration configuration,
            Supplier<io.sqlprovider.sql.SqlNode> tree,
            @Nullable Class<?> parameterType,
            @Nullable SqlSource rendering) {
        this.configuration = configuration;
        this.tree = tree;
        this.parameterType = parameterType == null ? Object.class : parameterType;
        this.rendering = rendering;
    }

    /**
     * Returns the source of a statement that the engine has compiled: a {@link RawSqlSource} for fixed text, and else a
     * {@link DynamicSqlSource}.
     *
     * @param rendering gives the SQL of each call
     */
    public static ScriptSqlSource of(
            Configuration configuration, io.sqlprovider.sql.SqlNode tree, SqlSource rendering) {
        return isFixed(tree)
                ? new RawSqlSource(configuration, tree, null, rendering)
                : new DynamicSqlSource(configuration, tree, null, rendering);
    }

    static ScriptSqlSource ofScript(Configuration configuration, String script, @Nullable Class<?> parameterType) {
        io.sqlprovider.sql.SqlNode tree = io.sqlprovider.sql.SqlNode.script(script);
        try {
            if (isFixed(ScriptReader.read(script, ORIGIN, Variables.of(configuration.getVariables())))) {
                return new RawSqlSource(configuration, tree, parameterType, null);
            }
        } catch (Mistake reportedLater) {
            // It is found again when the script is compiled, where the statement is known and can be named.
        }
        return new DynamicSqlSource(configuration, tree, parameterType, null);
    }

    private static boolean isFixed(io.sqlprovider.sql.SqlNode node) {
        if (node instanceof Located located) {
            return isFixed(located.node());
        }
        if (node instanceof Sequence sequence) {
            return sequence.nodes().stream().allMatch(ScriptSqlSource::isFixed);
        }
        return node instanceof Text text && !text.sql().contains("${");
    }

    /** Returns the SQL as one of the engine's nodes. */
    public final io.sqlprovider.sql.SqlNode toTree() {
        return tree.get();
    }

    @Override
    public BoundSql getBoundSql(@Nullable Object parameterObject) {
        BoundSql bound = rendering != null ? rendering.getBoundSql(parameterObject) : render(parameterObject);
        BoundSqls.nameParameterObject(bound, this);
        return bound;
    }

    private BoundSql render(@Nullable Object parameterObject) {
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
