package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.entity.NextVersion;
import io.sqlprovider.entity.Order;
import io.sqlprovider.entity.Version;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import jakarta.persistence.OrderBy;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of one entity class. Thread-safe. */
public final class EntityModel implements EntityTable {
    private final Class<?> type;
    private final List<Identifier> name;
    private final IdentifierQuoter speller;
    private final List<ColumnModel> models;
    private final List<EntityColumn> columns;
    private final List<EntityColumn> keys;
    private final Map<String, ColumnModel> byProperty = new HashMap<>();
    private final @Nullable ColumnModel version;
    private final @Nullable NextVersion<Object> nextVersion;
    private final @Nullable ColumnModel deleted;
    private final @Nullable LogicDelete logicDelete;
    private final List<Sort> order;

    EntityModel(
            Class<?> type,
            List<Identifier> name,
            IdentifierQuoter speller,
            List<ColumnModel> columns,
            ExtensionInstances extensions) {
        this.type = type;
        this.name = name;
        this.speller = speller;
        this.models = List.copyOf(columns);
        this.columns = List.copyOf(columns);
        this.keys = this.columns.stream().filter(EntityColumn::isId).toList();
        columns.forEach(column -> byProperty.put(column.getProperty(), column));
        this.version = only(
                columns,
                "@Version",
                column -> column.attribute().has(Version.class)
                        || column.attribute().has(jakarta.persistence.Version.class));
        this.nextVersion = version == null ? null : nextVersionOf(version, extensions);
        this.deleted =
                only(columns, "@LogicDelete", column -> column.attribute().has(LogicDelete.class));
        this.logicDelete = deleted == null ? null : logicDeleteOf(deleted.attribute());
        this.order = columns.stream()
                .flatMap(EntityModel::sortOf)
                .sorted(Comparator.comparingInt(Sort::priority))
                .toList();
    }

    static @Nullable ColumnModel only(List<ColumnModel> columns, String what, Predicate<ColumnModel> test) {
        List<ColumnModel> found = columns.stream().filter(test).toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .attribute()
                    .refusal("An entity can have one " + what + " column, and '"
                            + found.get(0).getProperty() + "' is one too. Keep one.");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    @SuppressWarnings("unchecked") // it is only ever given the column's values
    private static @Nullable NextVersion<Object> nextVersionOf(ColumnModel column, ExtensionInstances extensions) {
        Version own = column.attribute().annotation(Version.class);
        if (own != null && own.nextVersion() != NextVersion.class) {
            return extensions.get(own.nextVersion(), column.attribute().origin());
        }
        if (!BuiltInVersions.supports(column.getJavaType())) {
            throw column.attribute()
                    .refusal("A " + column.getJavaType().getName()
                            + " has no next version. Use a whole number or a point in time, or name a NextVersion.");
        }
        return null;
    }

    private static LogicDelete logicDeleteOf(EntityField attribute) {
        LogicDelete marks = Objects.requireNonNull(attribute.annotation(LogicDelete.class));
        if (marks.isNullForDeletedValue() == marks.isNullForNotDeletedValue()
                && (marks.isNullForDeletedValue() || marks.isDeletedValue() == marks.notDeletedValue())) {
            throw attribute.refusal("@LogicDelete gives live and deleted rows the same value. Change one of them.");
        }
        return marks;
    }

    private static Stream<Sort> sortOf(ColumnModel column) {
        Order own = column.attribute().annotation(Order.class);
        OrderBy jakarta = column.attribute().annotation(OrderBy.class);
        if (own != null) {
            return Stream.of(new Sort(column, own.value(), own.priority()));
        }
        return jakarta == null ? Stream.empty() : Stream.of(new Sort(column, jakarta.value(), 0));
    }

    public IdentifierQuoter speller() {
        return speller;
    }

    public List<ColumnModel> models() {
        return models;
    }

    @Override
    public Class<?> getEntityClass() {
        return type;
    }

    @Override
    public String getName() {
        return name.size() == 1
                ? speller.spell(name.get(0))
                : name.stream().map(speller::spell).collect(Collectors.joining("."));
    }

    @Override
    public List<EntityColumn> getColumns() {
        return columns;
    }

    @Override
    public List<EntityColumn> getKeyColumns() {
        return keys;
    }

    @Override
    public @Nullable EntityColumn findColumn(String property) {
        ColumnModel column = byProperty.get(property);
        if (column != null || property.isEmpty()) {
            return column;
        }
        // getURL and getUrl both give a name that starts in lower case.
        return byProperty.get(Character.toUpperCase(property.charAt(0)) + property.substring(1));
    }

    @Override
    public EntityColumn getColumn(String property) {
        EntityColumn column = findColumn(property);
        if (column == null) {
            throw new BindingException(type.getName() + " has no column for a property '" + property + "'."
                    + Spelling.hint(property, byProperty.keySet()));
        }
        return column;
    }

    @Override
    public @Nullable EntityColumn getVersionColumn() {
        return version;
    }

    @Override
    public @Nullable Object nextVersion(@Nullable Object current) {
        if (nextVersion != null) {
            return current == null ? null : nextVersion.nextVersion(current);
        }
        return version == null ? null : BuiltInVersions.next(version.getJavaType(), current);
    }

    @Override
    public @Nullable String getNextVersionSql() {
        return version != null && nextVersion == null && BuiltInVersions.isNumber(version.getJavaType())
                ? version.getColumn() + " + 1"
                : null;
    }

    @Override
    public @Nullable EntityColumn getLogicDeleteColumn() {
        return deleted;
    }

    @Override
    public String logicDeleteValue(boolean isDeleted) {
        if (deleted == null || logicDelete == null) {
            throw new BindingException(type.getName() + " has no @LogicDelete column.");
        }
        if (isDeleted ? logicDelete.isNullForDeletedValue() : logicDelete.isNullForNotDeletedValue()) {
            return "NULL";
        }
        int value = isDeleted ? logicDelete.isDeletedValue() : logicDelete.notDeletedValue();
        Class<?> javaType = Generics.boxed(deleted.getJavaType());
        if (isFlag(deleted, value)) {
            return speller.dialect().flag(value == 1);
        }
        return javaType == String.class || javaType == Character.class ? "'" + value + "'" : String.valueOf(value);
    }

    @Override
    public String getLiveCondition() {
        if (deleted == null || logicDelete == null) {
            return "1 = 1";
        } else if (logicDelete.isNullForNotDeletedValue()) {
            return deleted.getColumn() + " IS NULL";
        }
        return isFlag(deleted, logicDelete.notDeletedValue())
                ? speller.dialect().hasFlag(deleted.getColumn(), logicDelete.notDeletedValue() == 1)
                : deleted.getColumn() + " = " + logicDeleteValue(false);
    }

    /** A boolean property may stand for a boolean column or for a numeric one. */
    private static boolean isFlag(ColumnModel column, int value) {
        return Generics.boxed(column.getJavaType()) == Boolean.class && (value == 0 || value == 1);
    }

    @Override
    public String getOrderByClause() {
        return order.isEmpty()
                ? ""
                : order.stream()
                        .map(sort -> (sort.column().getColumn() + " " + sort.direction()).strip())
                        .collect(Collectors.joining(", "));
    }

    private record Sort(ColumnModel column, String direction, int priority) {}
}
