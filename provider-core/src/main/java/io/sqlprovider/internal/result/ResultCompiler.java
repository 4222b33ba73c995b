package io.sqlprovider.internal.result;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.ColumnLayout;
import io.sqlprovider.internal.result.mapping.ResolvedMapping;
import io.sqlprovider.internal.result.mapping.ResultMapModel;
import io.sqlprovider.internal.result.mapping.ResultMapModels;
import io.sqlprovider.internal.result.mapping.ResultMapTraits;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Compiles result maps. One for each snapshot, so that statements share their row readers. Thread-safe. */
public final class ResultCompiler {
    /** The cache needs a bound, since SQL with a <code>${}</code> in its column list can have any number of layouts. */
    private static final int MAX_LAYOUTS = 4096;

    private final ResultMapModels models;
    private final Map<String, CheckedResultMap> checkedById = new ConcurrentHashMap<>();
    private final Cache<ReadersKey, RowReaders> readers = Caffeine.newBuilder()
            .maximumSize(MAX_LAYOUTS)
            .executor(Runnable::run)
            .build();

    /**
     * The key of cached readers. {@code resultMap} is the result map's id or, for a plain {@code resultType}, that
     * type. Statements with the same result type and columns thus share their readers.
     */
    private record ReadersKey(Object resultMap, ColumnLayout layout) {

        // Written out, since linking a record's own two methods takes milliseconds of the first call.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ReadersKey that && resultMap.equals(that.resultMap) && layout.equals(that.layout);
        }

        @Override
        public int hashCode() {
            return 31 * resultMap.hashCode() + layout.hashCode();
        }
    }

    public ResultCompiler(Settings settings, Definitions definitions) {
        this(new ResultMapModels(settings, definitions));
    }

    private ResultCompiler(ResultMapModels models) {
        this.models = models;
    }

    /**
     * Returns a compiler in which the given result maps stand in for those with their ids, also where they are nested. Throws
     * {@link Mistake}.
     */
    public ResultCompiler replacing(List<ResultMapDefinition> replacements) {
        return new ResultCompiler(models.replacing(replacements));
    }

    /**
     * Checks the statement's result maps, and throws {@link Mistake}. This is cheap, since readers are made on first
     * use.
     */
    public ResultPlan compile(StatementDefinition statement) {
        MethodSignature method = statement.method();
        List<CheckedResultMap> maps = new ArrayList<>(1);
        if (method != null && JsonMarks.on(method.method())) {
            maps.add(checkedJson(statement, method));
        } else {
            for (String id : statement.resultMaps()) {
                maps.add(checked(id, statement.origin()));
            }
        }
        return new ResultSetsPlan(
                this,
                statement.id(),
                List.copyOf(maps),
                statement.options().resultSets(),
                statement.options().resultOrdered());
    }

    /** Returns the plan of one result map, for a ref cursor. */
    public ResultPlan compile(String resultMapId) {
        return new ResultSetsPlan(this, resultMapId, List.of(checked(resultMapId)), List.of(), false);
    }

    /** Says where a result map would put these columns, without reading a row. Throws {@link Mistake}. */
    public ResolvedMapping resolve(String resultMapId, ResultSetMetaData columns) throws SQLException {
        return readers(
                        checked(resultMapId),
                        new ColumnLayout(columns, models.settings().useColumnLabel()))
                .mapping();
    }

    public ResultMapModels models() {
        return models;
    }

    private CheckedResultMap checkedJson(StatementDefinition statement, MethodSignature method) {
        ResultMapModel model = ResultMapModel.ofJson(statement.id() + "!json", statement.origin(), method.resultType());
        return new CheckedResultMap(model, ResultMapTraits.of(model, models));
    }

    CheckedResultMap checked(String id) {
        return checked(id, new Origin(id, 0));
    }

    private CheckedResultMap checked(String id, Origin usedAt) {
        CheckedResultMap checked = checkedById.get(id);
        if (checked == null) {
            ResultMapModel model = models.get(id, usedAt);
            checked = new CheckedResultMap(model, ResultMapTraits.of(model, models));
            checkedById.put(id, checked);
        }
        return checked;
    }

    RowReaders readers(CheckedResultMap checked, ResultSet rows) throws SQLException {
        return readers(
                checked,
                new ColumnLayout(rows.getMetaData(), models.settings().useColumnLabel(), putsValuesInLabels(rows)));
    }

    private boolean putsValuesInLabels(ResultSet rows) throws SQLException {
        Statement statement = rows.getStatement();
        return statement != null
                && Profiles.describing(models.settings().dialect(), statement.getConnection())
                        .putsValuesInLabels();
    }

    private RowReaders readers(CheckedResultMap checked, ColumnLayout layout) {
        ResultMapDefinition map = checked.model().definition();
        boolean onlyType = !checked.model().json()
                && checked.model().slots().isEmpty()
                && models.annotatedColumns(checked.model()).isEmpty()
                && map.discriminator() == null
                && map.autoMapping() == null;
        ReadersKey key = new ReadersKey(onlyType ? map.type() : map.id(), layout);
        RowReaders known = readers.getIfPresent(key);
        if (known != null) {
            return known;
        }
        RowReaders made = new RowReaders(
                ResolvedMapping.of(checked.model(), checked.traits().joined(), layout, models),
                checked.traits(),
                models.settings());
        for (String warning : made.mapping().misplacedColumns()) {
            LoggerFactory.getLogger(ResultCompiler.class).warn(warning);
        }
        return Objects.requireNonNullElse(readers.asMap().putIfAbsent(key, made), made);
    }
}
