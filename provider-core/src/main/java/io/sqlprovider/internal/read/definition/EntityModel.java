package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.NextVersion;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Environment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of one entity class: an {@link EntityDescription} that is checked, and has its names as SQL. Thread-safe. */
public final class EntityModel implements EntityTable {
    private final Class<?> type;
    private final List<Identifier> name;
    private final IdentifierQuoter quoter;
    private final List<ColumnModel> models;
    private final List<EntityColumn> columns;
    private final List<EntityColumn> keys;
    private final Map<String, ColumnModel> byProperty = new HashMap<>();
    private final @Nullable ColumnModel version;
    private final @Nullable NextVersion<Object> nextVersion;
    private final @Nullable ColumnModel deleted;
    private final EntityDescription.@Nullable DeletedFlag deletedFlag;
    private final List<EntityDescription.Sort> order;
    private final @Nullable Object details;

    private EntityModel(
            Class<?> type, EntityDescription described, Settings settings, @Nullable TargetDatabase database) {
        if (described.columns().isEmpty()) {
            throw new BuilderException(
                    type.getName()
                            + ": It has no columns, so it cannot be an entity. Name a bean or a record as the mapper's type argument.");
        }
        Environment environment = settings.environment();
        this.type = type;
        this.name = Identifier.parseQualified(described.table());
        this.quoter = new IdentifierQuoter(
                name.get(name.size() - 1),
                settings.dialect(),
                environment == null ? null : environment.getDataSource(),
                database);
        List<ColumnModel> all = new ArrayList<>();
        for (EntityDescription.Column column : described.columns()) {
            all.add(new ColumnModel(column, all.size(), quoter));
        }
        all.forEach(column -> byProperty.put(column.getProperty(), column));
        this.models = List.copyOf(all);
        this.columns = List.copyOf(all);
        this.keys = columns.stream().filter(EntityColumn::isId).toList();

        EntityDescription.Version lock = atMostOne(described.versions(), EntityDescription.Version::field, "@Version");
        this.version = lock == null ? null : columnOf(lock.field());
        this.nextVersion = lock == null ? null : lock.next();
        if (version != null && nextVersion == null && !BuiltInVersions.supports(version.getJavaType())) {
            throw version.field()
                    .refusal("A " + version.getJavaType().getName()
                            + " has no next version. Use a whole number or a point in time, or name a NextVersion.");
        }

        this.deletedFlag = atMostOne(described.deletedFlags(), EntityDescription.DeletedFlag::field, "@LogicDelete");
        this.deleted = deletedFlag == null ? null : columnOf(deletedFlag.field());
        if (deletedFlag != null && Objects.equals(deletedFlag.liveValue(), deletedFlag.deletedValue())) {
            throw deletedFlag
                    .field()
                    .refusal("@LogicDelete gives live and deleted rows the same value. Change one of them.");
        }
        this.order = List.copyOf(described.order());
        this.details = described.details();
    }

    /**
     * Builds the table that a reader has described. Throws {@link BuilderException} if it cannot be an entity.
     *
     * @param database the database to write names for, or null at start-up
     */
    public static EntityModel of(
            Class<?> type,
            EntityReader reader,
            EntityDescription described,
            Settings settings,
            @Nullable TargetDatabase database) {
        EntityModel table = new EntityModel(type, described, settings, database);
        table.models.forEach(column -> column.setKeySource(reader.keySource(table, column, settings)));
        List<ColumnModel> identities = table.models.stream()
                .filter(column -> column.getKeySource() instanceof KeySource.Identity)
                .toList();
        atMostOne(identities, ColumnModel::field, "identity");
        return table;
    }

    private static <T> @Nullable T atMostOne(List<T> found, Function<T, EntityField> fieldOf, String role) {
        if (found.size() > 1) {
            throw fieldOf.apply(found.get(1))
                    .refusal("An entity can have one " + role + " column, and '"
                            + fieldOf.apply(found.get(0)).name() + "' is one too. Keep one.");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private ColumnModel columnOf(EntityField field) {
        ColumnModel column = byProperty.get(field.name());
        if (column == null) {
            throw field.refusal("It is no column, so it cannot hold a version, mark deleted rows or sort them.");
        }
        return column;
    }

    public @Nullable Object details() {
        return details;
    }

    public IdentifierQuoter quoter() {
        return quoter;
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
                ? quoter.spell(name.get(0))
                : name.stream().map(quoter::spell).collect(Collectors.joining("."));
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
        // A method reference such as User::getURL arrives as "uRL", while the field is named "URL".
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
        if (deleted == null || deletedFlag == null) {
            throw new BindingException(type.getName() + " has no @LogicDelete column.");
        }
        String value = isDeleted ? deletedFlag.deletedValue() : deletedFlag.liveValue();
        if (value == null) {
            return "NULL";
        } else if (isFlag(deleted, value)) {
            return quoter.dialect().flag(value.equals("1"));
        }
        Class<?> javaType = Generics.boxed(deleted.getJavaType());
        return javaType == String.class || javaType == Character.class ? "'" + value.replace("'", "''") + "'" : value;
    }

    @Override
    public String getLiveCondition() {
        if (deleted == null || deletedFlag == null) {
            return "1 = 1";
        }
        String live = deletedFlag.liveValue();
        if (live == null) {
            return deleted.getColumn() + " IS NULL";
        }
        return isFlag(deleted, live)
                ? quoter.dialect().hasFlag(deleted.getColumn(), live.equals("1"))
                : deleted.getColumn() + " = " + logicDeleteValue(false);
    }

    /** Whether the dialect must write the value: the column of a boolean property may be boolean or numeric. */
    private static boolean isFlag(ColumnModel column, String value) {
        return Generics.boxed(column.getJavaType()) == Boolean.class && (value.equals("0") || value.equals("1"));
    }

    @Override
    public String getOrderByClause() {
        return order.isEmpty()
                ? ""
                : order.stream()
                        .map(sort -> (columnOf(sort.field()).getColumn() + " " + sort.direction()).strip())
                        .collect(Collectors.joining(", "));
    }
}
