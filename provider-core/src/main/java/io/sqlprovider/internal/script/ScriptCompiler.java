package io.sqlprovider.internal.script;

import io.sqlprovider.internal.definition.ParameterDefinition;
import io.sqlprovider.internal.definition.SqlDefinition;
import io.sqlprovider.internal.definition.StatementDefinition;
import io.sqlprovider.internal.diagnostic.Mistake;
import io.sqlprovider.internal.entity.EntityModel;
import io.sqlprovider.internal.expression.Access;
import io.sqlprovider.internal.settings.Settings;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.sql.SqlNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles trees, and the text that is written on each call, into templates. One for each snapshot. Thread-safe. */
public final class ScriptCompiler {
    private final Settings settings;
    private final Handlers handlers;
    private final TextCache texts;
    private final Map<EntityModel, ComposedTemplate.ColumnBinding[]> columns = new ConcurrentHashMap<>();

    public ScriptCompiler(Settings settings) {
        this.settings = settings;
        this.handlers = new Handlers(settings);
        this.texts = new TextCache(settings);
    }

    /** Compiles what the developer wrote. Throws {@link Mistake} if it is broken. */
    public SqlTemplate compile(StatementDefinition statement, SqlNode root) {
        StatementContext context = new StatementContext(settings, handlers, statement);
        TreeCompiler compiler = new TreeCompiler(context, Access.FULL, texts, statement.origin(), Locals.NONE, 0);
        Part part = compiler.compileRoot(root);
        SqlTemplate template =
                part instanceof ComputedText computed ? computed : DynamicTemplate.of(context, part, compiler.slots());
        return statement.parameterMap().isEmpty() ? template : withParameterMap(template, context);
    }

    /**
     * Returns a template that asks {@code writer} for the provider's text on each call. Its expressions are restricted,
     * except those that stand whole in the provider's {@code constants}, which are asked for only when one is refused.
     */
    public SqlTemplate compile(
            StatementDefinition statement,
            SqlDefinition.Provider provider,
            Function<@Nullable Object, CharSequence> writer,
            Supplier<List<String>> constants) {
        OwnExpressions own = new OwnExpressions(constants, provider.takesArguments());
        StatementContext context = new StatementContext(settings, handlers, statement);
        return new ComputedText(context, texts, writer, provider.language(), statement.origin(), Locals.NONE, 0, own);
    }

    /** Returns a template that has a composer write the SQL on each call. */
    public SqlTemplate compile(SqlDefinition.Composed sql) {
        return new ComposedTemplate(
                sql.composer(),
                columns.computeIfAbsent(sql.table(), table -> ComposedTemplate.bindingsOf(table, handlers)),
                untypedPlaceholder());
    }

    /** A {@code <parameterMap>} serves the {@code ?} marks of SQL that has no <code>#{}</code>. */
    private static SqlTemplate withParameterMap(SqlTemplate template, StatementContext context) {
        ValueReader[] readers = context.statement().parameterMap().stream()
                .map(definition -> new ValueReader(definition, Locals.NONE, context, Source.STATIC))
                .toArray(ValueReader[]::new);
        return parameter -> {
            RenderedSql rendered = template.render(parameter);
            return rendered.values().length > 0
                    ? rendered
                    : new StaticTemplate(context, rendered.sql(), readers).render(parameter);
        };
    }

    /** Returns a placeholder that binds any value by its class. */
    public Placeholder untypedPlaceholder() {
        ParameterDefinition nameless =
                new ParameterDefinition("", ParameterMode.IN, null, null, null, null, null, null);
        return new HandlerPlaceholder(nameless, Declared.NOTHING, false, handlers);
    }
}
