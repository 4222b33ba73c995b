package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.sql.SqlNode;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the statements that templates write for one mapper. */
final class TemplatedMapper {
    private final DraftDefinitions drafts;
    private final Templates templates;
    private final Class<?> mapper;
    private final Namespace namespace;
    private final Map<Class<?>, Templates.Entity> entities = new HashMap<>();
    private final Map<Type, String> resultMaps = new HashMap<>();
    private final Map<String, Method> methods = new HashMap<>();

    TemplatedMapper(DraftDefinitions drafts, Templates templates, Class<?> mapper) {
        this.drafts = drafts;
        this.templates = templates;
        this.mapper = mapper;
        this.namespace = new Namespace(mapper.getName());
    }

    void declare(Method method, CacheDeclarations.@Nullable Use cache) {
        // A generic base interface gets here if a mapper file has it as its namespace. It has no entity to write for.
        if (mapper.getTypeParameters().length > 0) {
            return;
        }
        Method namesake = methods.get(method.getName());
        if (namesake != null && isByModule(namesake) == isByModule(method)) {
            throw new BuilderException(mapper.getName() + ": " + Origin.of(method) + " and " + Origin.of(namesake)
                    + " both name a template, and would be the same statement. Rename one.");
        }
        // A module's template stands in for a SQL annotation, and like one takes the place of a generated statement.
        if (namesake == null || isByModule(method)) {
            methods.put(method.getName(), method);
        }
        entityOf(method);
        drafts.declareFallback(
                namespace.reference(method.getName()),
                () -> add(Objects.requireNonNull(methods.get(method.getName())), cache));
    }

    private static boolean isByModule(Method method) {
        return ModuleTemplates.namedBy(method) != null;
    }

    private Templates.Entity entityOf(Method method) {
        return entities.computeIfAbsent(Templates.entityClass(mapper, method), this::addEntity);
    }

    private Templates.Entity addEntity(Class<?> type) {
        Templates.Entity entity = templates.entity(mapper, type, drafts.settings());
        String id = namespace.reference(entity.resultMapName() + (resultMaps.isEmpty() ? "" : resultMaps.size() + 1));
        List<ColumnModel> columns = entity.table().models();
        drafts.add(new ResultMapDraft(resultMap(id, type, columns), null, true, List.of()));
        List<ColumnModel> renamed =
                columns.stream().filter(ColumnModel::isNamedByAnnotation).toList();
        if (resultMaps.isEmpty() && !renamed.isEmpty()) {
            String renamedId = ResultMapDefinition.annotatedColumnsId(namespace.name());
            drafts.add(new ResultMapDraft(resultMap(renamedId, type, renamed), null, false, List.of()));
        }
        if (drafts.settings().crud().enableBaseResultMapFlag()) {
            // Fallbacks run once the mapper's own statements have been read.
            drafts.declareFallback(id + "!ownSelects", () -> readOwnSelectsWith(id, type));
        }
        resultMaps.put(type, id);
        return entity;
    }

    private static ResultMapDefinition resultMap(String id, Class<?> type, List<ColumnModel> columns) {
        Origin origin = Origin.of(type);
        List<ResultMapping> properties = columns.stream()
                .map(column -> new ResultMapping(
                        origin,
                        column.getProperty(),
                        column.label(),
                        null,
                        column.jdbcType(),
                        column.handler(),
                        column.isId(),
                        false,
                        null))
                .toList();
        return new ResultMapDefinition(id, origin, type, List.of(), properties, null, null);
    }

    /**
     * Applies {@code enableBaseResultMapFlag}. As on tk.mybatis, the entity's result map goes to those of the mapper's
     * own selects that have fixed SQL and no mappings.
     */
    private void readOwnSelectsWith(String resultMap, Class<?> entity) {
        String prefix = namespace.name() + ".";
        drafts.statements().replaceAll((id, draft) -> {
            StatementDefinition select = draft.definition();
            boolean applies = select != null
                    && id.startsWith(prefix)
                    && select.template() == null
                    && select.resultMaps().size() == 1
                    && namesOnlyType(select.resultMaps().get(0), entity)
                    && select.sql() instanceof SqlDefinition.Tree tree
                    && isFixed(tree.root());
            return select != null && applies
                    ? new DraftDefinitions.StatementDraft(select.withResultMap(resultMap), draft.mistakes())
                    : draft;
        });
    }

    private boolean namesOnlyType(String resultMap, Class<?> type) {
        ResultMapDraft draft = drafts.resultMaps().get(resultMap);
        return draft != null
                && draft.parent() == null
                && draft.own().type().equals(type)
                && draft.own().properties().isEmpty()
                && draft.own().constructorArguments().isEmpty()
                && draft.own().discriminator() == null;
    }

    private static boolean isFixed(SqlNode node) {
        if (node instanceof SqlNode.Located located) {
            return isFixed(located.node());
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence.nodes().stream().allMatch(TemplatedMapper::isFixed);
        }
        return node instanceof SqlNode.Text text && !text.sql().contains("${");
    }

    private void add(Method method, CacheDeclarations.@Nullable Use cache) {
        List<Mistake> mistakes = new ArrayList<>();
        MethodSignature signature = new MethodSignature(mapper, method, drafts.settings());
        TemplateHooks.Output output = new TemplatedMethod(
                        drafts,
                        signature,
                        entityOf(method),
                        resultMaps,
                        drafts.caches().resolve(cache, mistakes))
                .writeAtStartUp(mistakes);
        output.resultMaps().forEach(map -> drafts.add(new ResultMapDraft(map, null, false, List.of())));
        output.queries().forEach(query -> drafts.add(query, List.of()));
        drafts.add(output.statement(), mistakes);
    }
}
