package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.read.definition.EntityField;
import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.SqlCondition;
import io.sqlprovider.type.JdbcType;
import org.jspecify.annotations.Nullable;

/**
 * One column of an entity, with the global settings applied.
 *
 * @param name the column as the entity writes it, with any quotes
 * @param alias the name to select it under, or null where its own name leads to the property
 * @param handler the class of its own type handler, or null
 * @param condition the format of its comparison, as in {@link SqlCondition}, with XML's escapes resolved
 * @param update the format of the SQL that an update assigns, or "" to assign the property
 */
public record ColumnMapping(
        EntityField field,
        String name,
        @Nullable String alias,
        boolean isKey,
        boolean isSelected,
        FieldStrategy insertStrategy,
        FieldStrategy updateStrategy,
        FieldStrategy whereStrategy,
        FieldFill fill,
        @Nullable JdbcType jdbcType,
        @Nullable Class<?> handler,
        String condition,
        String update) {

    public String property() {
        return field.name();
    }

    public Class<?> javaType() {
        return field.getter().rawType();
    }

    public @Nullable Object get(Object entity) {
        return field.getter().get(entity);
    }

    public void set(Object entity, @Nullable Object value) {
        Accessor setter = field.setter();
        if (setter == null || entity instanceof Record) {
            throw new ExecutorException(
                    field.origin() + ": It cannot be set. Give it a setter, or a value before it is written.");
        }
        setter.set(entity, value);
    }

    /** Returns the column's entry in a select list. */
    public String selectItem() {
        return selectItem(name);
    }

    /** Returns the column's entry in a select list, given its name as it is quoted for a database. */
    public String selectItem(String quotedName) {
        return alias == null ? quotedName : quotedName + " AS " + alias;
    }

    public boolean isText() {
        return CharSequence.class.isAssignableFrom(javaType());
    }

    public boolean isFilledOnInsert() {
        return fill == FieldFill.INSERT || fill == FieldFill.INSERT_UPDATE;
    }

    public boolean isFilledOnUpdate() {
        return fill == FieldFill.UPDATE || fill == FieldFill.INSERT_UPDATE;
    }

    /** Whether a strategy lets this value of the property take part. */
    public boolean admits(FieldStrategy strategy, @Nullable Object value) {
        return switch (strategy) {
            case ALWAYS, IGNORED -> true;
            case NEVER -> false;
            case NOT_EMPTY -> value != null && !(isText() && value.toString().isEmpty());
            case NOT_NULL, DEFAULT -> value != null;
        };
    }
}
