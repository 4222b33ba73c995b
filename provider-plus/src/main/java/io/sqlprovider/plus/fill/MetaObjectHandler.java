package io.sqlprovider.plus.fill;

import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.LatestMappings;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fills an entity's properties when it is inserted or updated, by {@code BaseMapper} or by a statement of the application's
 * own. It is called for each entity that has a field with a {@link FieldFill} for that kind of write. An implementation
 * must be thread-safe.
 *
 * <pre>{@code
 * public void insertFill(MetaObject entity) {
 *     strictInsertFill(entity, "createdAt", LocalDateTime.class, LocalDateTime.now());
 * }
 * }</pre>
 *
 * <p>The SQL is written by then. So a field without a {@code FieldFill} is stored only if it had a value before.
 */
public interface MetaObjectHandler {
    /** Fills an entity that is about to be inserted. Its key is already assigned, unless the database generates it. */
    void insertFill(MetaObject metaObject);

    /** Fills an entity that is about to be updated, or to be marked as deleted. */
    void updateFill(MetaObject metaObject);

    /** Returns whether any insert is filled. */
    default boolean openInsertFill() {
        return true;
    }

    /** Returns whether an insert by this statement is filled. */
    default boolean openInsertFill(MappedStatement mappedStatement) {
        return true;
    }

    /** Returns whether any update is filled. */
    default boolean openUpdateFill() {
        return true;
    }

    /** Returns whether an update by this statement is filled. */
    default boolean openUpdateFill(MappedStatement mappedStatement) {
        return true;
    }

    /** Sets a property, whatever it holds. It does nothing if the value is null or the entity lacks the property. */
    default MetaObjectHandler setFieldValByName(String fieldName, @Nullable Object fieldVal, MetaObject metaObject) {
        if (fieldVal != null && metaObject.hasSetter(fieldName)) {
            metaObject.setValue(fieldName, fieldVal);
        }
        return this;
    }

    /** Returns a property, or null if the entity lacks it. */
    default @Nullable Object getFieldValByName(String fieldName, MetaObject metaObject) {
        return metaObject.hasGetter(fieldName) ? metaObject.getValue(fieldName) : null;
    }

    /** Sets a property that is null. It does nothing if the entity lacks the property. */
    default MetaObjectHandler fillStrategy(MetaObject metaObject, String fieldName, @Nullable Object fieldVal) {
        return getFieldValByName(fieldName, metaObject) == null
                ? setFieldValByName(fieldName, fieldVal, metaObject)
                : this;
    }

    /** Sets a property by {@link #strictFillStrategy}, if its field has exactly this type and is to be filled on inserts. */
    default <T, E extends T> MetaObjectHandler strictInsertFill(
            MetaObject metaObject, String fieldName, Class<T> fieldType, @Nullable E fieldVal) {
        return strictInsertFill(metaObject, fieldName, () -> fieldVal, fieldType);
    }

    /** Like the method that takes a value, which is here worked out only if it is needed. */
    default <T, E extends T> MetaObjectHandler strictInsertFill(
            MetaObject metaObject, String fieldName, Supplier<@Nullable E> fieldVal, Class<T> fieldType) {
        ColumnMapping column = columnOf(metaObject, fieldName, fieldType);
        return column != null && column.isFilledOnInsert() ? strictFillStrategy(metaObject, fieldName, fieldVal) : this;
    }

    /** Sets a property by {@link #strictFillStrategy}, if its field has exactly this type and is to be filled on updates. */
    default <T, E extends T> MetaObjectHandler strictUpdateFill(
            MetaObject metaObject, String fieldName, Class<T> fieldType, @Nullable E fieldVal) {
        return strictUpdateFill(metaObject, fieldName, () -> fieldVal, fieldType);
    }

    /** Like the method that takes a value, which is here worked out only if it is needed. */
    default <T, E extends T> MetaObjectHandler strictUpdateFill(
            MetaObject metaObject, String fieldName, Supplier<@Nullable E> fieldVal, Class<T> fieldType) {
        ColumnMapping column = columnOf(metaObject, fieldName, fieldType);
        return column != null && column.isFilledOnUpdate() ? strictFillStrategy(metaObject, fieldName, fieldVal) : this;
    }

    /** Returns the column of exactly this name and type, or null. No setting changes what is filled, so any mapping will do. */
    private static @Nullable ColumnMapping columnOf(MetaObject entity, String property, Class<?> type) {
        ColumnMapping column =
                LatestMappings.of(entity.getOriginalObject().getClass()).findColumn(property);
        return column != null && column.property().equals(property) && column.javaType() == type ? column : null;
    }

    /** Sets a property for the strict methods. By default it sets only one that is null; override it to replace values. */
    default MetaObjectHandler strictFillStrategy(MetaObject metaObject, String fieldName, Supplier<?> fieldVal) {
        if (metaObject.getValue(fieldName) == null) {
            Object value = fieldVal.get();
            if (value != null) {
                metaObject.setValue(fieldName, value);
            }
        }
        return this;
    }
}
