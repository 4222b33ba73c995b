package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.Jdbc3KeyGenerator;
import io.sqlprovider.compat.mapping.KeyGenerator;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.NoKeyGenerator;
import io.sqlprovider.compat.mapping.ParameterMap;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.SelectKeyGenerator;
import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.compat.scripting.ScriptSqlSource;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@link MappedStatement}s of one configuration. As on MyBatis there is one for each id, so a plugin can key a map
 * by it, or change it once for all calls. Thread-safe.
 */
public final class StatementViews {
    private final Configuration configuration;
    private final Map<String, View> views = new ConcurrentHashMap<>();
    private final ResultMapViews resultMaps;
    private final PluginResultMaps pluginResultMaps;

    /** The call that each thread is in, since a shared statement has no other way to learn which database it is on. */
    @SuppressWarnings("ThreadLocalUsage") // belongs to one configuration, and is cleared after each call
    private final ThreadLocal<@Nullable Renderer> renderers = new ThreadLocal<>();

    private StatementViews(Configuration configuration) {
        this.configuration = configuration;
        this.resultMaps = new ResultMapViews(configuration);
        this.pluginResultMaps = new PluginResultMaps(configuration, resultMaps);
    }

    public static StatementViews of(Configuration configuration) {
        return Registrations.of(configuration)
                .moduleState(StatementViews.class, () -> new StatementViews(configuration));
    }

    public Configuration configuration() {
        return configuration;
    }

    public ResultMapViews resultMaps() {
        return resultMaps;
    }

    PluginResultMaps pluginResultMaps() {
        return pluginResultMaps;
    }

    public @Nullable Renderer renderer() {
        return renderers.get();
    }

    public void setRenderer(@Nullable Renderer renderer) {
        renderers.set(renderer);
    }

    /** Returns the view of a statement, whichever variant of it the plan is. */
    public View of(StatementPlan plan) {
        View known = views.get(plan.getId());
        if (known != null && known.plan.snapshot() == plan.snapshot()) {
            return known;
        }
        View made = describe(
                plan.snapshot().definitions().statements().containsKey(plan.getId())
                        ? plan.snapshot().statement(plan.getId())
                        : plan.original());
        return views.merge(plan.getId(), made, StatementViews::newer);
    }

    /** The shared statement stays the same object when the configuration changes, and keeps what was changed in it. */
    private static View newer(View known, View made) {
        if (known.plan.snapshot().revision() >= made.plan.snapshot().revision()) {
            return known;
        }
        FieldValues edits = FieldValues.of(known.declared).differencesIn(known.shared);
        FieldValues.of(made.shared).copyTo(known.shared, edits);
        return new View(made.plan, known.shared, made.declared, made.resultTypes);
    }

    private View describe(StatementPlan plan) {
        StatementDefinition definition = plan.definition();
        MappedStatement declared = new MappedStatement.Builder(
                        configuration, plan.getId(), sourceOf(plan), plan.getSqlCommandType())
                .resource(plan.getResource())
                .parameterMap(new ParameterMap.Builder(
                                configuration,
                                plan.getId() + "-Inline",
                                definition.parameterType() == Object.class
                                        ? null
                                        : Generics.raw(definition.parameterType()),
                                List.of())
                        .build())
                .resultMaps(definition.resultMaps().stream()
                        .map(id -> resultMaps.of(plan.snapshot(), id))
                        .toList())
                .fetchSize(plan.getFetchSize())
                .timeout(plan.getTimeout())
                .statementType(plan.getStatementType())
                .resultSetType(plan.getResultSetType())
                .cache(
                        definition.cache() == null
                                ? null
                                : Engine.of(configuration).caches().get(definition.cache()))
                .flushCacheRequired(plan.isFlushCacheRequired())
                .useCache(plan.isUseCache())
                .resultOrdered(plan.isResultOrdered())
                .dirtySelect(plan.isDirtySelect())
                .keyGenerator(keyGenerator(plan))
                .keyProperty(joined(plan.getKeyProperties()))
                .keyColumn(joined(plan.getKeyColumns()))
                .databaseId(plan.getDatabaseId())
                .resultSets(joined(plan.getResultSets()))
                .build();
        return new View(
                plan,
                copy(declared, declared.getId(), declared.getSqlSource()).build(),
                declared,
                declared.getResultMaps().stream()
                        .<Class<?>>map(ResultMap::getType)
                        .toList());
    }

    /** Plugins tell statements apart by the class of their source. A provider's is of neither of MyBatis's two. */
    private SqlSource sourceOf(StatementPlan plan) {
        SqlSource rendering = parameter -> boundSql(plan, parameter);
        SqlDefinition sql = plan.definition().sql();
        if (sql instanceof SqlDefinition.Provider) {
            return rendering;
        }
        SqlNode tree = sql instanceof SqlDefinition.Tree known
                ? known.root()
                : SqlNode.computed(parameter -> {
                    throw new ExecutorException("The SQL of " + plan.getId() + " cannot be made part of a script.");
                });
        return ScriptSqlSource.of(configuration, tree, rendering);
    }

    private KeyGenerator keyGenerator(StatementPlan plan) {
        if (plan.definition().keys() instanceof KeyGeneration.Query query) {
            return new SelectKeyGenerator(of(plan.query(query.statement())).shared, query.before());
        }
        return plan.definition().keys() instanceof KeyGeneration.Generated
                ? Jdbc3KeyGenerator.INSTANCE
                : NoKeyGenerator.INSTANCE;
    }

    /** Starts a copy of a statement. */
    public static MappedStatement.Builder copy(MappedStatement statement, String id, SqlSource source) {
        return new MappedStatement.Builder(statement.getConfiguration(), id, source, statement.getSqlCommandType())
                .resource(statement.getResource())
                .parameterMap(statement.getParameterMap())
                .resultMaps(statement.getResultMaps())
                .fetchSize(statement.getFetchSize())
                .timeout(statement.getTimeout())
                .statementType(statement.getStatementType())
                .resultSetType(statement.getResultSetType())
                .cache(statement.getCache())
                .flushCacheRequired(statement.isFlushCacheRequired())
                .useCache(statement.isUseCache())
                .resultOrdered(statement.isResultOrdered())
                .dirtySelect(statement.isDirtySelect())
                .keyGenerator(statement.getKeyGenerator())
                .keyProperty(joined(statement.getKeyProperties()))
                .keyColumn(joined(statement.getKeyColumns()))
                .databaseId(statement.getDatabaseId())
                .resultSets(joined(statement.getResultSets()));
    }

    private static @Nullable String joined(String @Nullable [] names) {
        return names == null ? null : String.join(",", names);
    }

    private BoundSql boundSql(StatementPlan plan, @Nullable Object parameter) {
        CompiledSql source = from -> {
            Renderer renderer = renderers.get();
            return renderer != null ? renderer.render(plan, from) : plan.render(from);
        };
        RenderedSql sql =
                BoundSqls.trace(configuration, plan.definition(), source, source.render(parameter), parameter);
        return BoundSqls.expose(configuration, sql, parameter);
    }

    /** Renders statements for the call that a thread is in. */
    public interface Renderer {
        RenderedSql render(StatementPlan plan, @Nullable Object parameter);
    }

    /**
     * One statement.
     *
     * @param shared what plugins are given
     * @param declared its twin, which no plugin gets and so none has changed
     */
    public record View(
            StatementPlan plan, MappedStatement shared, MappedStatement declared, List<Class<?>> resultTypes) {}
}
