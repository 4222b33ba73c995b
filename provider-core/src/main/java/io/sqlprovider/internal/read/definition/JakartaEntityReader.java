package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.ColumnType;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.entity.NextVersion;
import io.sqlprovider.entity.Order;
import io.sqlprovider.entity.Version;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.type.EnumOrdinalTypeHandler;
import io.sqlprovider.type.EnumTypeHandler;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.UnknownTypeHandler;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Transient;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads Jakarta Persistence's annotations, and ours in {@code io.sqlprovider.entity}, which replace tk.mybatis's. */
public final class JakartaEntityReader implements EntityReader {
    private static final List<Class<? extends Annotation>> MARKS_OF_A_COLUMN = List.of(
            Column.class,
            Id.class,
            Enumerated.class,
            GeneratedValue.class,
            jakarta.persistence.Version.class,
            ColumnType.class,
            KeySql.class,
            Version.class,
            LogicDelete.class,
            Order.class);

    private final ExtensionInstances extensions;

    public JakartaEntityReader(ExtensionInstances extensions) {
        this.extensions = extensions;
    }

    @Override
    public boolean appliesTo(Class<?> mapper, Class<?> entity) {
        return true;
    }

    @Override
    public EntityDescription describe(Class<?> entity, Settings settings) {
        List<EntityField> fields = new ArrayList<>();
        for (EntityField field : EntityField.of(entity)) {
            if (field.has(EmbeddedId.class) || field.has(Embedded.class)) {
                throw field.refusal(
                        "Embedded objects are not supported. Give the entity a field for each column, with @Id on each part of a key.");
            }
            if (isColumn(field, settings)) {
                fields.add(field);
            }
        }
        return new EntityDescription(
                settings.crud().tableName(entity),
                fields.stream().map(field -> columnOf(field, settings.crud())).toList(),
                fields.stream()
                        .filter(field -> field.has(Version.class) || field.has(jakarta.persistence.Version.class))
                        .map(this::versionOf)
                        .toList(),
                fields.stream()
                        .filter(field -> field.has(LogicDelete.class))
                        .map(JakartaEntityReader::deletedFlagOf)
                        .toList(),
                orderOf(fields));
    }

    @Override
    public @Nullable KeySource keySource(EntityModel table, ColumnModel column, Settings settings) {
        return new JakartaKeySources(table, settings.crud(), extensions).of(column);
    }

    private static EntityDescription.Column columnOf(EntityField field, CrudSettings crud) {
        Column column = field.annotation(Column.class);
        ColumnType type = field.annotation(ColumnType.class);
        return new EntityDescription.Column(
                field,
                crud.columnName(field.entity(), field.name()),
                (column != null && !column.name().isBlank())
                        || (type != null && !type.column().isBlank()),
                field.has(Id.class),
                column == null || column.insertable(),
                column == null || column.updatable(),
                type == null || type.jdbcType() == JdbcType.UNDEFINED ? null : type.jdbcType(),
                type != null && type.typeHandler() != UnknownTypeHandler.class
                        ? type.typeHandler()
                        : enumHandler(field));
    }

    private static @Nullable Class<?> enumHandler(EntityField field) {
        Enumerated enumerated = field.annotation(Enumerated.class);
        if (enumerated == null) {
            return null;
        }
        if (!field.getter().rawType().isEnum()) {
            throw field.refusal(
                    "@Enumerated is on a " + field.getter().rawType().getName() + ", which is no enum. Remove it.");
        }
        return enumerated.value() == EnumType.STRING ? EnumTypeHandler.class : EnumOrdinalTypeHandler.class;
    }

    @SuppressWarnings("unchecked") // a NextVersion is only ever given its column's values
    private EntityDescription.Version versionOf(EntityField field) {
        Version own = field.annotation(Version.class);

        return new EntityDescription.Version(
                field,
                own == null || own.nextVersion() == NextVersion.class
                        ? null
                        : extensions.get(own.nextVersion(), field.origin()));
    }

    private static EntityDescription.DeletedFlag deletedFlagOf(EntityField field) {
        LogicDelete values = Objects.requireNonNull(field.annotation(LogicDelete.class));
        return new EntityDescription.DeletedFlag(
                field,
                values.isNullForNotDeletedValue() ? null : String.valueOf(values.notDeletedValue()),
                values.isNullForDeletedValue() ? null : String.valueOf(values.isDeletedValue()));
    }

    private static List<EntityDescription.Sort> orderOf(List<EntityField> fields) {
        Map<Integer, List<EntityDescription.Sort>> byPriority = new TreeMap<>();
        for (EntityField field : fields) {
            Order own = field.annotation(Order.class);
            OrderBy jakarta = field.annotation(OrderBy.class);
            String direction = own != null ? own.value() : jakarta != null ? jakarta.value() : null;
            if (direction != null) {
                byPriority
                        .computeIfAbsent(own != null ? own.priority() : 0, priority -> new ArrayList<>())
                        .add(new EntityDescription.Sort(field, direction));
            }
        }
        return byPriority.values().stream().flatMap(List::stream).toList();
    }

    private static boolean isColumn(EntityField field, Settings settings) {
        CrudSettings crud = settings.crud();
        if (Modifier.isTransient(field.declaration().getModifiers()) || field.has(Transient.class)) {
            return false;
        }
        Class<?> type = field.getter().rawType();
        if (isMarked(field) || !crud.useSimpleType() || crud.simpleTypes().contains(type)) {
            return true;
        } else if (type.isPrimitive() || type.isEnum()) {
            return field.entity().isRecord() || (type.isEnum() ? crud.enumAsSimpleType() : crud.usePrimitiveType());
        }
        // A list or a map mostly holds related entities, so a handler for all lists or maps does not make it a column.
        return type != Object.class
                && !Collection.class.isAssignableFrom(type)
                && !Map.class.isAssignableFrom(type)
                && settings.typeHandlers().hasTypeHandler(field.getter().type());
    }

    private static boolean isMarked(EntityField field) {
        return MARKS_OF_A_COLUMN.stream().anyMatch(field::has) || JsonMarks.on(field.getter());
    }

    @Override
    public void logWarnings(EntityModel table, Settings settings) {
        warnOfPrimitives(table.getEntityClass(), table.models());
        warnOfInheritedNames(table.getEntityClass(), table.models(), settings.crud());
    }

    private static void warnOfPrimitives(Class<?> type, List<ColumnModel> columns) {
        List<String> primitives = columns.stream()
                .filter(column -> column.getJavaType().isPrimitive() && !isMarked(column.field()))
                .map(ColumnModel::getProperty)
                .toList();
        if (!primitives.isEmpty() && !type.isRecord()) {
            LoggerFactory.getLogger(JakartaEntityReader.class)
                    .warn(
                            "{}: {} cannot be null, so every probe and selective write includes them. Use wrapper types, or "
                                    + "accept it with @Column. To leave them out, as tk.mybatis does, turn usePrimitiveType off.",
                            type.getName(),
                            primitives);
        }
    }

    private static void warnOfInheritedNames(Class<?> type, List<ColumnModel> columns, CrudSettings crud) {
        // The copy equals the original only if the user has set inheritTable, to either value.
        boolean isSet = crud.equals(crud.withInheritTable(crud.inheritTable()));
        if (isSet || type.getSuperclass() == Object.class) {
            return;
        }
        CrudSettings own = crud.withInheritTable(false);
        List<String> restyled = columns.stream()
                .map(ColumnModel::getProperty)
                .filter(property -> !crud.columnName(type, property).equals(own.columnName(type, property)))
                .toList();
        if (!restyled.isEmpty() || !crud.tableName(type).equals(own.tableName(type))) {
            LoggerFactory.getLogger(JakartaEntityReader.class)
                    .warn(
                            "{} inherits @Table or @NameStyle from a superclass, and uses the table {}. On tk.mybatis it "
                                    + "would use the table {}{}. Set provider.crud.inherit-table (CrudSettings.withInheritTable) "
                                    + "to true to keep this, or to false for tk.mybatis's names.",
                            type.getName(),
                            crud.tableName(type),
                            own.tableName(type),
                            restyled.isEmpty() ? "" : ", with other column names for " + restyled);
        }
    }
}
