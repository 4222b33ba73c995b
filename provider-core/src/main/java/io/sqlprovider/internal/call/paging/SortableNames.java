package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.page.InvalidSortException;
import io.sqlprovider.page.Sort;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that a query can be sorted by: the properties that its columns fill, and those columns' labels. */
final class SortableNames {
    private static final int DEEPEST_PATH = 4;

    private final StatementPlan plan;
    private final ParsedSelect query;
    private final Map<String, Column> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> suggested = new LinkedHashSet<>();

    private SortableNames(StatementPlan plan, ParsedSelect query) {
        this.plan = plan;
        this.query = query;
    }

    /** Throws {@link InvalidSortException} for an unknown name. */
    static List<SortKey> resolve(Sort sort, StatementPlan plan, ParsedSelect query) throws SQLException {
        if (sort.orders().isEmpty()) {
            return List.of();
        }
        SortableNames names = new SortableNames(plan, query);
        for (String id : plan.definition().resultMaps()) {
            names.collect(id, "", "", new ArrayDeque<>());
        }
        return sort.orders().stream().map(names::key).toList();
    }

    private SortKey key(Sort.Order order) {
        Column column = columns.get(order.property());
        if (column == null) {
            throw new InvalidSortException(plan + ": its results cannot be sorted by '" + order.property()
                    + "', which is no property that a selected column fills."
                    + Spelling.hint(order.property(), suggested));
        }
        return new SortKey(column.index(), order.descending(), order.nulls(), order.ignoreCase() && column.mayBeText());
    }

    private void collect(String id, String path, String prefix, Deque<String> ancestors) throws SQLException {
        String visit = prefix + " " + id;
        if (ancestors.contains(visit) || ancestors.size() == DEEPEST_PATH) {
            return;
        }
        ancestors.push(visit);
        ResultMapDefinition map = plan.resultMap(id);
        Class<?> type = Generics.raw(map.type());
        boolean bean = type != Object.class
                && !Map.class.isAssignableFrom(type)
                && !plan.settings().typeHandlers().hasTypeHandler(type);
        for (ResultMapping mapping : map.mappings()) {
            if (mapping.nested() == null && mapping.column() != null) {
                String property = Objects.requireNonNullElse(mapping.property(), mapping.column());
                add(
                        path + property,
                        query.column(prefix + mapping.column()),
                        bean ? BeanType.of(type).getter(property) : null);
            }
        }
        collectAutoMapped(bean ? BeanType.of(type) : null, path, prefix);
        for (ResultMapping mapping : map.mappings()) {
            if (mapping.nested() instanceof ResultMapping.Join join && mapping.property() != null) {
                collect(join.resultMap(), path + mapping.property() + ".", prefix + join.columnPrefix(), ancestors);
            }
        }
        for (String variant : map.cases()) {
            collect(variant, path, prefix, ancestors);
        }
        ancestors.pop();
    }

    /** A map or a single value has no properties, and goes by every label. */
    private void collectAutoMapped(@Nullable BeanType bean, String path, String prefix) throws SQLException {
        List<ParsedSelect.Label> labels = query.labels();
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i).name();
            if (!label.regionMatches(true, 0, prefix, 0, prefix.length())) {
                continue;
            }
            String rest = label.substring(prefix.length());
            if (bean != null) {
                String property = bean.findIgnoringCase(rest);
                property = property != null ? property : bean.findIgnoringCase(rest.replace("_", ""));
                if (property != null) {
                    add(path + property, i, bean.getter(property));
                }
            } else if (path.isEmpty()) {
                add(label, i, null);
                columns.putIfAbsent(label.replace("_", ""), new Column(i, true));
            }
        }
    }

    private void add(String property, int index, @Nullable Accessor getter) throws SQLException {
        if (index >= 0) {
            Column column = new Column(index, getter == null || getter.rawType() == String.class);
            // A property wins over another column's label that is spelled the same.
            if (suggested.add(property)) {
                columns.put(property, column);
            }
            columns.putIfAbsent(query.labels().get(index).name(), column);
        }
    }

    private record Column(int index, boolean mayBeText) {}
}
