package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.type.JdbcType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** One column of an entity, as the test in {@link Query#select(Predicate)} sees it. */
public final class TableFieldInfo implements Constants {
    private static final long serialVersionUID = 1L;

    private final transient EntityMapping entity;
    private final transient ColumnMapping column;

    TableFieldInfo(EntityMapping entity, ColumnMapping column) {
        this.entity = entity;
        this.column = column;
    }

    /** Returns the column's name, with any quotes that the entity gives it. */
    public String getColumn() {
        return column.name();
    }

    /** Returns the property's name. */
    public String getProperty() {
        return column.property();
    }

    /** Returns the property's class. */
    public Class<?> getPropertyType() {
        return column.javaType();
    }

    /** Returns the field, which has the annotations. */
    public Field getField() {
        return column.field().declaration();
    }

    /** Returns whether the property has a primitive type. */
    public boolean isPrimitive() {
        return column.javaType().isPrimitive();
    }

    /** Returns whether the property is text. */
    public boolean isCharSequence() {
        return column.isText();
    }

    /** Returns whether the default select list has the column. */
    public boolean isSelect() {
        return column.isSelected();
    }

    /** Returns the column's entry in a select list. */
    public String getSqlSelect() {
        return column.selectItem();
    }

    /** Returns whether the column is the optimistic lock. */
    public boolean isVersion() {
        return column.equals(entity.version());
    }

    /** Returns whether the column marks deleted rows. */
    public boolean isLogicDelete() {
        return entity.deletedFlag() != null
                && column.equals(entity.deletedFlag().column());
    }

    /** Returns when the property is filled. */
    public FieldFill getFieldFill() {
        return column.fill();
    }

    /** Returns whether an insert fills the property. */
    public boolean isWithInsertFill() {
        return column.isFilledOnInsert();
    }

    /** Returns whether an update fills the property. */
    public boolean isWithUpdateFill() {
        return column.isFilledOnUpdate();
    }

    /** Returns when an insert writes the property. */
    public FieldStrategy getInsertStrategy() {
        return column.insertStrategy();
    }

    /** Returns when an update writes the property. */
    public FieldStrategy getUpdateStrategy() {
        return column.updateStrategy();
    }

    /** Returns when the property of a wrapper's entity is compared. */
    public FieldStrategy getWhereStrategy() {
        return column.whereStrategy();
    }

    /** Returns the stated JDBC type, or null. */
    public @Nullable JdbcType getJdbcType() {
        return column.jdbcType();
    }

    /** Returns the class of the column's own type handler, or null. */
    public @Nullable Class<?> getTypeHandler() {
        return column.handler();
    }
}
