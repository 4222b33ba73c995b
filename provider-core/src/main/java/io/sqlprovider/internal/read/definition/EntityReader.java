package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.ColumnType;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.entity.Order;
import io.sqlprovider.entity.Version;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Environment;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads entity classes under one set of settings. */
public final class EntityReader {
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

    private final Settings settings;
    private final CrudSettings crud;
    private final ExtensionInstances extensions;

    public EntityReader(Settings settings, ExtensionInstances extensions) {
        this.settings = settings;
        this.crud = settings.crud();
        this.extensions = extensions;
    }

    /** Returns the properties that are columns, which depends on the type handlers that are registered. */
    public List<String> columnProperties(Class<?> type) {
        return EntityField.of(type).stream()
                .filter(this::isColumn)
                .map(EntityField::name)
                .toList();
    }

    /**
     * Throws {@link BuilderException} for a class that cannot be an entity.
     *
     * @param database the database to write names for, or null at start-up
     */
    public EntityModel read(Class<?> type, @Nullable TargetDatabase database) {
        List<Identifier> name = Identifier.parseQualified(crud.tableName(type));
        Environment environment = settings.environment();
        IdentifierQuoter speller = new IdentifierQuoter(
                name.get(name.size() - 1),
                settings.dialect(),
                environment == null ? null : environment.getDataSource(),
                database);
        List<ColumnModel> columns = new ArrayList<>();
        for (EntityField attribute : EntityField.of(type)) {
            if (attribute.has(EmbeddedId.class) || attribute.has(Embedded.class)) {
                throw attribute.refusal(
                        "Embedded objects are not supported. Give the entity a field for each column, with @Id on each part of a key.");
            }
            if (isColumn(attribute)) {
                columns.add(
                        new ColumnModel(attribute, columns.size(), crud.columnName(type, attribute.name()), speller));
            }
        }
        if (columns.isEmpty()) {
            throw new BuilderException(
                    type.getName()
                            + ": It has no columns, so it cannot be an entity. Name a bean or a record as the mapper's type argument.");
        }
        EntityModel table = new EntityModel(type, name, speller, columns, extensions);
        KeySources sources = new KeySources(table, crud, extensions);
        columns.forEach(column -> column.setKeySource(sources.of(column)));
        EntityModel.only(columns, "identity", column -> column.getKeySource() instanceof KeySource.Identity);

        return table;
    }

    private boolean isColumn(EntityField attribute) {
        if (Modifier.isTransient(attribute.field().getModifiers()) || attribute.has(Transient.class)) {
            return false;
        }
        Class<?> type = attribute.getter().rawType();
        if (isMarked(attribute) || !crud.useSimpleType() || crud.simpleTypes().contains(type)) {
            return true;
        } else if (type.isPrimitive() || type.isEnum()) {
            return attribute.entity().isRecord() || (type.isEnum() ? crud.enumAsSimpleType() : crud.usePrimitiveType());
        }
        // A handler for every list or map says nothing about this one, which mostly holds related entities.
        return type != Object.class
                && !Collection.class.isAssignableFrom(type)
                && !Map.class.isAssignableFrom(type)
                && settings.typeHandlers().hasTypeHandler(attribute.getter().type());
    }

    private static boolean isMarked(EntityField attribute) {
        return MARKS_OF_A_COLUMN.stream().anyMatch(attribute::has) || JsonMarks.on(attribute.getter());
    }

    /** Logs what is likely to surprise the author of an entity. */
    public void warnAbout(EntityModel table) {
        warnOfPrimitives(table.getEntityClass(), table.models());
        warnOfInheritedNames(table.getEntityClass(), table.models());
    }

    private static void warnOfPrimitives(Class<?> type, List<ColumnModel> columns) {
        List<String> primitives = columns.stream()
                .filter(column -> column.getJavaType().isPrimitive() && !isMarked(column.attribute()))
                .map(ColumnModel::getProperty)
                .toList();
        if (!primitives.isEmpty() && !type.isRecord()) {
            LoggerFactory.getLogger(EntityReader.class)
                    .warn(
                            "{}: {} cannot be null, so every probe and selective write includes them. Use wrapper types, or "
                                    + "accept it with @Column. To leave them out, as tk.mybatis does, turn usePrimitiveType off.",
                            type.getName(),
                            primitives);
        }
    }

    private void warnOfInheritedNames(Class<?> type, List<ColumnModel> columns) {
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
            LoggerFactory.getLogger(EntityReader.class)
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
