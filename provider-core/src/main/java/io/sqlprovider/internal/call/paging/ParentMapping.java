package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.session.AutoMappingBehavior;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What a select's result maps say about how the rows of a join belong to its results. */
final class ParentMapping {

    private final StatementPlan plan;
    private final Set<String> visited = new HashSet<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> childIds = new LinkedHashSet<>();
    private final Map<String, Class<?>> idTypes = new HashMap<>();

    /** The columns that are in the key of every kind of parent, and that no type handler of the mapping's own reads. */
    private @Nullable Set<String> commonKeys;

    private boolean plainIds = true;
    private boolean toMany;

    private ParentMapping(StatementPlan plan) {
        this.plan = plan;
    }

    /** Returns null where a result is one row: with no joined result map, or nothing to tell that two rows are one parent's. */
    static @Nullable ParentMapping of(StatementPlan plan) {
        if (!plan.results().isJoined()) {
            return null;
        }
        ParentMapping parents = new ParentMapping(plan);
        plan.definition().resultMaps().forEach(parents::readParent);
        return !parents.idTypes.isEmpty() ? parents : null;
    }

    private void readParent(String id) {
        if (!visited.add(id)) {
            return;
        }
        ResultMapDefinition map = plan.resultMap(id);
        boolean hasIds = map.mappings().stream().anyMatch(ResultMapping::id);
        plainIds &= hasIds && map.discriminator() == null;
        Set<String> plainKeys = new LinkedHashSet<>();
        for (ResultMapping mapping : map.mappings()) {
            if (mapping.nested() == null && mapping.column() != null && (mapping.id() || !hasIds)) {
                keys.add(mapping.column());
                idTypes.put(mapping.column().toLowerCase(Locale.ROOT), typeOf(map, mapping));
                plainIds &= mapping.typeHandler() == null;
                if (mapping.typeHandler() == null) {
                    plainKeys.add(mapping.column());
                }
            }
        }
        if (commonKeys == null) {
            commonKeys = plainKeys;
        } else {
            commonKeys.retainAll(plainKeys);
        }
        if (map.discriminator() != null && map.discriminator().column().column() != null) {
            keys.add(map.discriminator().column().column());
        }
        readJoins(map, "");
        map.cases().forEach(this::readParent);
    }

    private void readJoins(ResultMapDefinition map, String prefix) {
        for (ResultMapping mapping : map.mappings()) {
            if (mapping.nested() instanceof ResultMapping.Join join) {
                toMany |= isCollection(map, mapping);
                readChild(join.resultMap(), prefix + join.columnPrefix());
            }
        }
    }

    private void readChild(String id, String prefix) {
        if (visited.add("child " + id)) {
            ResultMapDefinition map = plan.resultMap(id);
            map.mappings().stream()
                    .filter(mapping -> mapping.id() && mapping.nested() == null)
                    .forEach(mapping -> childIds.add(prefix + mapping.column()));
            readJoins(map, prefix);
            map.cases().forEach(variant -> readChild(variant, prefix));
        }
    }

    /** An association fills a list as well as a collection does. */
    private boolean isCollection(ResultMapDefinition map, ResultMapping mapping) {
        return mapping.collection() || plan.settings().objectFactory().isCollection(typeOf(map, mapping));
    }

    private static Class<?> typeOf(ResultMapDefinition map, ResultMapping mapping) {
        BeanType bean = BeanType.of(Generics.raw(map.type()));
        String property = mapping.property();
        Accessor accessor = property == null ? null : bean.setter(property);
        if (accessor == null && property != null && mapping.javaType() == null) {
            accessor = bean.getter(property);
        }
        return accessor != null ? accessor.rawType() : Objects.requireNonNullElse(mapping.javaType(), Object.class);
    }

    /** Whether the key is made of {@code <id>} columns alone, with no discriminator or type handler of their own. */
    boolean hasPlainIds() {
        return plainIds;
    }

    /** The Java type that a key column is read as. */
    Class<?> idType(String label) {
        return idTypes.getOrDefault(label.toLowerCase(Locale.ROOT), Object.class);
    }

    /** Whether rows whose key is all null are one parent's. */
    boolean nullsIdentify() {
        return plan.settings().returnInstanceForEmptyRow();
    }

    /** Whether a parent ends at the first row of another, as it does with {@code resultOrdered}. */
    boolean needAdjacentRows() {
        return plan.isResultOrdered();
    }

    /** The positions of the columns that tell parents apart. */
    List<Integer> keys(ParsedSelect query) throws SQLException {
        return positions(keys, query);
    }

    /** The positions and Java types of those key columns in which a difference is sure to make two parents. */
    Map<Integer, Class<?>> commonKeys(ParsedSelect query) throws SQLException {
        Map<Integer, Class<?>> types = new TreeMap<>();
        for (String label : Objects.requireNonNull(commonKeys)) {
            types.put(query.column(label), idType(label));
        }
        types.remove(-1);
        return types;
    }

    /** The positions of the children's {@code <id>} columns. */
    List<Integer> childIds(ParsedSelect query) throws SQLException {
        return positions(childIds, query);
    }

    private static List<Integer> positions(Set<String> labels, ParsedSelect query) throws SQLException {
        Set<Integer> positions = new LinkedHashSet<>();
        for (String label : labels) {
            positions.add(query.column(label));
        }
        positions.remove(-1);
        return List.copyOf(positions);
    }

    /** Returns false only if it is certain that no selected column adds anything to a collection. */
    boolean fillsCollection(ParsedSelect query) throws SQLException {
        return toMany && fills(query, this::isCollection);
    }

    /** Returns false only if it is certain that a parent's later rows add nothing to what its first row gave it. */
    boolean fillsAnyJoin(ParsedSelect query) throws SQLException {
        return fills(query, (map, mapping) -> true);
    }

    private boolean fills(ParsedSelect query, BiPredicate<ResultMapDefinition, ResultMapping> counts)
            throws SQLException {
        for (String id : plan.definition().resultMaps()) {
            if (fills(query, counts, id, "", false, new HashSet<>())) {
                return true;
            }
        }
        return false;
    }

    private boolean fills(
            ParsedSelect query,
            BiPredicate<ResultMapDefinition, ResultMapping> counts,
            String id,
            String prefix,
            boolean inCountedJoin,
            Set<String> seen)
            throws SQLException {
        boolean hasPrefix = query.labels().stream()
                .anyMatch(label -> label.name().regionMatches(true, 0, prefix, 0, prefix.length()));
        if (!hasPrefix || !seen.add(inCountedJoin + " " + prefix + " " + id)) {
            return false;
        }
        ResultMapDefinition map = plan.resultMap(id);
        // With returnInstanceForEmptyRow, each row adds a child even if it has no column for it.
        if (map.discriminator() != null || (inCountedJoin && (nullsIdentify() || mayTakeUnmappedColumns(map)))) {
            return true;
        }
        for (ResultMapping mapping : map.mappings()) {
            boolean fills = mapping.nested() instanceof ResultMapping.Join join
                    ? fills(
                            query,
                            counts,
                            join.resultMap(),
                            prefix + join.columnPrefix(),
                            inCountedJoin || counts.test(map, mapping),
                            seen)
                    : inCountedJoin && (mapping.nested() != null || query.column(prefix + mapping.column()) >= 0);
            if (fills) {
                return true;
            }
        }
        return false;
    }

    private boolean mayTakeUnmappedColumns(ResultMapDefinition map) {
        Class<?> type = Generics.raw(map.type());
        boolean choosesConstructor = map.constructorArguments().isEmpty()
                && !type.isInterface()
                && !type.isRecord()
                && Arrays.stream(type.getDeclaredConstructors()).noneMatch(each -> each.getParameterCount() == 0);
        return choosesConstructor
                || map.mappings().isEmpty()
                || Objects.requireNonNullElse(
                        map.autoMapping(), plan.settings().autoMappingBehavior() == AutoMappingBehavior.FULL);
    }
}
