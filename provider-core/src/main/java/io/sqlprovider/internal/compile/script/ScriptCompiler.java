package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.expression.AccessPolicy;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.sql.SqlNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles trees of SQL nodes, providers and composers into {@link CompiledSql}. One for each snapshot. Thread-safe.
 */
public final class ScriptCompiler {
    private static final int MAX_REMEMBERED_OPTIONS = 1024;

    private final Settings settings;
    private final PlaceholderHandlers handlers;
    private final TextCache texts;
    private final Map<EntityModel, ComposedSql.ColumnBinding[]> columns = new ConcurrentHashMap<>();
    private final Map<String, Placeholder> withOptions = new ConcurrentHashMap<>();

    public ScriptCompiler(Settings settings) {
        this.settings = settings;
        this.handlers = new PlaceholderHandlers(settings);
        this.texts = new TextCache(settings);
    }

    /** Compiles what the developer wrote. Throws {@link Mistake} if it is broken. */
    public CompiledSql compile(StatementDefinition statement, SqlNode root) {
        StatementContext context = new StatementContext(settings, handlers, statement);
        TreeCompiler compiler =
                new TreeCompiler(context, AccessPolicy.FULL, texts, statement.origin(), LocalVariables.NONE, 0);
        ScriptPart part = compiler.compileRoot(root);
        CompiledSql compiledSql =
                part instanceof ComputedText computed ? computed : DynamicSql.of(context, part, compiler.slots());
        CompiledSql scoped = ScopedSql.ofTree(compiledSql, compiler.substitutes(), statement, settings);
        return statement.parameterMap().isEmpty() ? scoped : withParameterMap(scoped, context);
    }

    /**
     * Returns SQL that asks {@code writer} for the provider's text on each call. Its expressions are restricted, except
     * those that the provider's {@code constants} contain whole. The constants are read only once an expression has
     * been refused.
     */
    public CompiledSql compile(
            StatementDefinition statement,
            SqlDefinition.Provider provider,
            Function<@Nullable Object, CharSequence> writer,
            Supplier<List<String>> constants) {
        OwnExpressions own = new OwnExpressions(constants, provider.takesArguments());
        StatementContext context = new StatementContext(settings, handlers, statement);
        CompiledSql text = new ComputedText(
                context, texts, writer, provider.language(), statement.origin(), LocalVariables.NONE, 0, own);
        return ScopedSql.ofProvider(text, provider, statement, settings);
    }

    /** Returns SQL that a composer writes on each call. */
    public CompiledSql compile(SqlDefinition.Composed sql) {
        return new ComposedSql(
                sql.composer(),
                columns.computeIfAbsent(sql.table(), table -> ComposedSql.bindingsOf(table, handlers)),
                untypedPlaceholder(),
                this::placeholderWith);
    }

    private Placeholder placeholderWith(String options) {
        Placeholder placeholder = withOptions.get(options);
        if (placeholder == null) {
            ParameterDefinition definition = PlaceholderParser.parse(
                    "value," + options, settings.typeAliases(), new Origin("the options of a value", 0), false);
            placeholder = new HandlerPlaceholder(definition, DeclaredType.NOTHING, false, handlers);
            if (withOptions.size() < MAX_REMEMBERED_OPTIONS) {
                withOptions.put(options, placeholder);
            }
        }
        return placeholder;
    }

    /** A {@code <parameterMap>} supplies the values for the {@code ?} marks of SQL that has no <code>#{}</code>. */
    private static CompiledSql withParameterMap(CompiledSql compiledSql, StatementContext context) {
        ValueReader[] readers = context.statement().parameterMap().stream()
                .map(definition -> new ValueReader(definition, LocalVariables.NONE, context, PlaceholderContext.STATIC))
                .toArray(ValueReader[]::new);
        return parameter -> {
            RenderedSql rendered = compiledSql.render(parameter);
            return rendered.values().length > 0
                    ? rendered
                    : new StaticSql(context, rendered.sql(), readers).render(parameter);
        };
    }

    /** Returns a placeholder that binds any value by its class. */
    public Placeholder untypedPlaceholder() {
        ParameterDefinition nameless =
                new ParameterDefinition("", ParameterMode.IN, null, null, null, null, null, null);
        return new HandlerPlaceholder(nameless, DeclaredType.NOTHING, false, handlers);
    }
}
