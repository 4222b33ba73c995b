package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.database.ProfileMemo;
import io.sqlprovider.internal.base.reflect.FastInstanceOf;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.ObservingInterceptor;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementOptions;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.ResultCompiler;
import io.sqlprovider.internal.result.ResultPlan;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Environment;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.template.WriteProcedure;
import io.sqlprovider.type.TypeHandler;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A compiled statement. Thread-safe. */
public final class StatementPlan implements MappedStatement {
    private final Snapshot snapshot;
    private final StatementDefinition definition;
    private final StatementOptions options;
    private final CompiledSql compiledSql;
    private final ResultPlan results;
    private final List<PropertyPath> keyPaths;
    private final @Nullable DatabaseVariants variants;
    private final Map<String, StatementPlan> ownQueries;
    private final @Nullable Derivation derivation;
    private final FastInstanceOf collection = new FastInstanceOf(Collection.class);

    // Looked up on first use: making thousands of loggers would slow start-up.
    private @Nullable Logger logger;
    // A race only makes these twice.
    private @Nullable StatementPlan withoutKeys;
    private @Nullable ProfileMemo profiles;
    private volatile @Nullable TypeHandler<?> keyHandler;

    StatementPlan(Snapshot snapshot, StatementDefinition definition, CompiledSql compiledSql, ResultPlan results) {
        this(snapshot, definition, compiledSql, results, Map.of());
    }

    /** {@code ownQueries} holds, by id, the selects that a template declared for the same database as this statement. */
    StatementPlan(
            Snapshot snapshot,
            StatementDefinition definition,
            CompiledSql compiledSql,
            ResultPlan results,
            Map<String, StatementPlan> ownQueries) {
        this.snapshot = snapshot;
        this.variants = DatabaseVariants.of(snapshot, definition);
        this.ownQueries = ownQueries;
        this.derivation = null;
        this.definition = definition;
        this.options = definition.options();
        this.compiledSql = compiledSql;
        this.results = results;
        this.keyPaths =
                definition.keys().properties().stream().map(PropertyPath::parse).toList();
    }

    private StatementPlan(StatementPlan base, Change change) {
        this.snapshot = base.snapshot;
        this.variants = base.variants;
        this.ownQueries = base.ownQueries;
        this.definition = change.definition(base.definition);
        this.options = definition.options();
        this.compiledSql = change.sql(base.compiledSql);
        ResultCompiler resultCompiler = change.resultCompiler(base.resultCompiler());
        this.derivation = new Derivation(base, change, resultCompiler);
        this.results = resultCompiler == base.resultCompiler()
                        && definition.resultMaps().equals(base.definition.resultMaps())
                        && options.resultOrdered() == base.options.resultOrdered()
                        && options.resultSets().equals(base.options.resultSets())
                ? base.results
                : resultCompiler.compile(definition);
        this.keyPaths = definition.keys().equals(base.definition.keys())
                ? base.keyPaths
                : definition.keys().properties().stream()
                        .map(PropertyPath::parse)
                        .toList();
        this.logger = base.logger();
    }

    /** Returns this statement as a module has changed it for one call. */
    public StatementPlan derive(Change change) {
        return new StatementPlan(this, change);
    }

    /** Returns the change that made this plan, or null for a statement as it was declared. */
    public @Nullable Change change() {
        return derivation == null ? null : derivation.change;
    }

    /** Returns the plan that this one was derived from, or else this one. */
    public StatementPlan original() {
        return derivation == null ? this : derivation.base;
    }

    /** Whether calls of the two plans can share a JDBC statement, if their SQL is the same. */
    public boolean preparesLike(StatementPlan other) {
        return this == other || (original() == other.original() && definition.equals(other.definition));
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Settings settings() {
        return snapshot.settings();
    }

    /** Returns the rules for what every insert with a generated key has to ask. See {@link ProfileMemo} for the limits. */
    public KeyRules commonKeyRules(Connection connection) throws SQLException {
        if (derivation != null) {
            return derivation.base.commonKeyRules(connection);
        }
        ProfileMemo memo = profiles;
        if (memo == null) {
            Environment environment = settings().environment();
            memo = new ProfileMemo(settings().dialect(), environment == null ? null : environment.getDataSource());
            profiles = memo;
        }
        return memo.keys(connection);
    }

    public StatementDefinition definition() {
        return definition;
    }

    public RenderedSql render(@Nullable Object parameter) {
        return compiledSql.render(parameter);
    }

    /** Renders a write that is about to be sent, and lets the {@link ParameterFiller} fill its parameter object. */
    public RenderedSql renderFilled(@Nullable Object parameter) {
        ParameterFiller filler = snapshot.filler();
        return filler == null
                ? render(parameter)
                : compiledSql.render(parameter, () -> {
                    // A text that was written with a guess at the database is not sent, and the plan for that database
                    // fills.
                    if (!dependsOnDatabase()) {
                        filler.fill(this, parameter);
                    }
                });
    }

    /** Returns the parameter object of a call by statement id: its argument, in a map if that is a collection or an array. */
    public @Nullable Object parameterObject(@Nullable Object argument) {
        boolean many = argument != null && (argument.getClass().isArray() || collection.passes(argument));
        return many ? NamedArguments.wrapLone(argument, null) : argument;
    }

    /**
     * Whether a call must use the plan that {@link #on} returns. This can turn true during {@link #render}, whose result
     * must then not be sent.
     */
    public boolean dependsOnDatabase() {
        return variants != null && variants.areNeeded();
    }

    /** Returns this statement as it is written for the database of a connection. */
    public StatementPlan on(Connection connection) throws SQLException {
        if (variants == null) {
            return this;
        }
        StatementPlan variant = variants.on(connection);
        return derivation == null ? variant : variant.derive(derivation.change);
    }

    /** Whether a template wrote the statement, so that rendering it may run the template's code. */
    public boolean isFromTemplate() {
        return definition.template() != null;
    }

    /** Returns the steps that run in place of this one write, or null. */
    public @Nullable WriteProcedure procedure() {
        TemplateHooks hooks = definition.template();
        return hooks == null ? null : hooks.procedure();
    }

    /** Whether one call of this select may have to run several times, as for more keys than one statement can hold. */
    public boolean isSplit() {
        TemplateHooks hooks = definition.template();
        return hooks != null && hooks.parts() != null;
    }

    /** Returns the parameter object of each run of this select. */
    public List<?> split(@Nullable Object parameter) {
        TemplateHooks hooks = definition.template();
        return hooks == null || hooks.parts() == null
                ? Collections.singletonList(parameter)
                : hooks.parts().apply(parameter);
    }

    /** Returns the entity's column that the database generates, or null where no entity is known. */
    public @Nullable ColumnModel generatedColumn() {
        TemplateHooks hooks = definition.template();
        return hooks == null ? null : hooks.key();
    }

    /** Returns a select that this statement runs for itself, such as its key query. */
    public StatementPlan query(String id) {
        StatementPlan own = ownQueries.get(id);
        return own != null ? own : snapshot.statement(id);
    }

    /** Returns the same statement with no key generation. */
    public StatementPlan withoutKeys() {
        StatementPlan known = withoutKeys;
        if (known == null) {
            if (keyPaths.isEmpty()) {
                known = this;
            } else if (derivation != null) {
                known = derivation.base.withoutKeys().derive(derivation.change.withoutKeys());
            } else {
                known = new StatementPlan(snapshot, definition.withoutKeys(), compiledSql, results, ownQueries);
            }
            withoutKeys = known;
        }
        return known;
    }

    /** Returns a result map as this statement reads it, which a module may have changed. */
    public ResultMapDefinition resultMap(String id) {
        return resultCompiler().models().get(id, definition.origin()).definition();
    }

    private ResultCompiler resultCompiler() {
        return derivation == null ? snapshot.resultCompiler() : derivation.resultCompiler;
    }

    public ResultPlan results() {
        return results;
    }

    /** Whether its results hold those of nested selects that an interceptor may change, which its own SQL does not show. */
    public boolean hasInterceptedSelects() {
        for (Interceptor interceptor : settings().interceptors()) {
            if (!(interceptor instanceof ObservingInterceptor)) {
                return results.hasEagerSelects();
            }
        }
        return false;
    }

    public List<PropertyPath> keyPaths() {
        return keyPaths;
    }

    /** Returns the handler of its template's generated key, or null where the driver's own object is to be taken. */
    public @Nullable TypeHandler<?> keyHandler(ColumnModel key) {
        TypeHandler<?> known = keyHandler;
        if (known == null) {
            known = settings().typeHandlers().getTypeHandler(key.getter().type(), key.jdbcType(), key.handler());
            keyHandler = known;
        }
        return known;
    }

    public Logger logger() {
        Logger known = logger;
        if (known == null) {
            known = LoggerFactory.getLogger(
                    Objects.requireNonNullElse(settings().logPrefix(), "") + getId());
            logger = known;
        }
        return known;
    }

    /** Returns what a call of this statement throws when {@code cause} ends it. */
    public PersistenceException failure(Exception cause) {
        return Failures.of(this + ": ", cause, settings().dialect());
    }

    @Override
    public String getId() {
        return definition.id();
    }

    @Override
    public String getResource() {
        return definition.origin().toString();
    }

    @Override
    public SqlCommandType getSqlCommandType() {
        return definition.command();
    }

    @Override
    public StatementType getStatementType() {
        return options.statementType();
    }

    @Override
    public ResultSetType getResultSetType() {
        ResultSetType own = options.resultSetType();
        return own != null && own != ResultSetType.DEFAULT
                ? own
                : Objects.requireNonNullElse(settings().defaultResultSetType(), ResultSetType.DEFAULT);
    }

    @Override
    public @Nullable Integer getFetchSize() {
        return options.fetchSize();
    }

    @Override
    public @Nullable Integer getTimeout() {
        return options.timeout();
    }

    @Override
    public @Nullable String getDatabaseId() {
        return options.databaseId();
    }

    @Override
    public boolean isUseCache() {
        return options.useCache();
    }

    @Override
    public boolean isFlushCacheRequired() {
        return options.flushCache();
    }

    @Override
    public boolean isResultOrdered() {
        return options.resultOrdered();
    }

    @Override
    public boolean isDirtySelect() {
        return options.affectData();
    }

    @Override
    public boolean hasNestedResultMaps() {
        return results.isJoined();
    }

    @Override
    public String @Nullable [] getKeyProperties() {
        return arrayOrNull(definition.keys().properties());
    }

    @Override
    public String @Nullable [] getKeyColumns() {
        return arrayOrNull(definition.keys().columns());
    }

    @Override
    public String @Nullable [] getResultSets() {
        return arrayOrNull(options.resultSets());
    }

    private static String @Nullable [] arrayOrNull(List<String> names) {
        return names.isEmpty() ? null : names.toArray(new String[0]);
    }

    @Override
    public BoundSql getBoundSql(@Nullable Object parameter) {
        Object wrapped = NamedArguments.wrapLone(parameter, null);
        try {
            return BoundValue.expose(render(wrapped), wrapped);
        } catch (RuntimeException e) {
            throw failure(e);
        }
    }

    @Override
    public String toString() {
        return "Statement " + definition.origin().describe(getId());
    }

    /** What a module changes about a statement. It is applied again to the statement's variant for the call's database. */
    public interface Change {
        StatementDefinition definition(StatementDefinition declared);

        CompiledSql sql(CompiledSql declared);

        /** Returns the compiler that has the result maps of the changed definition. */
        ResultCompiler resultCompiler(ResultCompiler declared);

        /** Returns this change, less any keys that it adds. */
        Change withoutKeys();
    }

    private record Derivation(StatementPlan base, Change change, ResultCompiler resultCompiler) {}
}
