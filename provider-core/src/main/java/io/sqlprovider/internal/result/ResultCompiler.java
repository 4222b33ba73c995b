package io.sqlprovider.internal.result;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.definition.Definitions;
import io.sqlprovider.internal.definition.MethodSignature;
import io.sqlprovider.internal.definition.ResultMapDefinition;
import io.sqlprovider.internal.definition.StatementDefinition;
import io.sqlprovider.internal.diagnostic.Mistake;
import io.sqlprovider.internal.diagnostic.Origin;
import io.sqlprovider.internal.json.JsonMarks;
import io.sqlprovider.internal.lexer.Flavor;
import io.sqlprovider.internal.result.model.MapModel;
import io.sqlprovider.internal.result.model.Models;
import io.sqlprovider.internal.result.model.Traits;
import io.sqlprovider.internal.result.shape.Layout;
import io.sqlprovider.internal.result.shape.Resolution;
import io.sqlprovider.internal.settings.Settings;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/** Compiles result maps. One for each snapshot, so that statements share their row readers. Thread-safe. */
public final class ResultCompiler {
    /** SQL that splices in its column list can have any number of layouts. */
    private static final int MOST_LAYOUTS = 4096;

    private final Models models;
    private final Map<String, MapPlan> plans = new ConcurrentHashMap<>();
    private final Cache<Use, Readers> readers = Caffeine.newBuilder()
            .maximumSize(MOST_LAYOUTS)
            .executor(Runnable::run)
            .build();

    /** {@code resultMap} is an id or, for a result map that is only a type, that type: statements then share it. */
    private record Use(Object resultMap, Layout layout) {}

    public ResultCompiler(Settings settings, Definitions definitions) {
        this.models = new Models(settings, definitions);
    }

    /** Checks the statement's result maps, and throws {@link Mistake}. Cheap: readers are composed on first use. */
    public ResultPlan compile(StatementDefinition statement) {
        MethodSignature method = statement.method();
        List<MapPlan> maps = method != null && JsonMarks.on(method.method())
                ? List.of(jsonPlan(statement, method))
                : statement.resultMaps().stream()
                        .map(id -> plan(id, statement.origin()))
                        .toList();
        return new ResultSets(
                this,
                statement.id(),
                maps,
                statement.options().resultSets(),
                statement.options().resultOrdered());
    }

    /** Returns the plan of one result map, for a ref cursor. */
    public ResultPlan compile(String resultMapId) {
        return new ResultSets(this, resultMapId, List.of(plan(resultMapId)), List.of(), false);
    }

    /** Says where a result map would put these columns, without reading a row. Throws {@link Mistake}. */
    public Resolution resolve(String resultMapId, ResultSetMetaData columns) throws SQLException {
        return readers(plan(resultMapId), new Layout(columns, models.settings().useColumnLabel()))
                .resolution();
    }

    /** The checked result maps, whose properties say whether their class knows them. */
    public Models models() {
        return models;
    }

    private MapPlan jsonPlan(StatementDefinition statement, MethodSignature method) {
        MapModel model = MapModel.ofJson(statement.id() + "!json", statement.origin(), method.resultType());
        return new MapPlan(model, Traits.of(model, models));
    }

    MapPlan plan(String id) {
        return plan(id, new Origin(id, 0));
    }

    private MapPlan plan(String id, Origin usedAt) {
        MapPlan plan = plans.get(id);
        if (plan == null) {
            MapModel model = models.get(id, usedAt);
            plan = new MapPlan(model, Traits.of(model, models));
            plans.put(id, plan);
        }
        return plan;
    }

    Readers readers(MapPlan plan, ResultSet rows) throws SQLException {
        return readers(
                plan, new Layout(rows.getMetaData(), models.settings().useColumnLabel(), putsValuesInLabels(rows)));
    }

    /** MySQL labels an expression with its text, and its drivers write the bound values into that text. */
    private static boolean putsValuesInLabels(ResultSet rows) throws SQLException {
        Statement statement = rows.getStatement();
        return statement != null
                && Flavor.of(Dialect.of(statement.getConnection()).name()) == Flavor.MYSQL;
    }

    private Readers readers(MapPlan plan, Layout layout) {
        ResultMapDefinition map = plan.model().definition();
        boolean onlyType = !plan.model().json()
                && plan.model().slots().isEmpty()
                && models.annotatedColumns(plan.model()).isEmpty()
                && map.discriminator() == null
                && map.autoMapping() == null;
        Use use = new Use(onlyType ? map.type() : map.id(), layout);
        Readers known = readers.getIfPresent(use);
        if (known != null) {
            return known;
        }
        Readers made = new Readers(
                Resolution.of(plan.model(), plan.traits().joined(), layout, models), plan.traits(), models.settings());
        made.resolution().misplacedColumns().forEach(LoggerFactory.getLogger(ResultCompiler.class)::warn);
        return Objects.requireNonNullElse(readers.asMap().putIfAbsent(use, made), made);
    }
}
