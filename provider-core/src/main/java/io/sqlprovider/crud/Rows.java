package io.sqlprovider.crud;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.internal.base.reflect.FastInstanceOf;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all statements on one entity's table share: its name, and the conditions that pick rows. */
final class Rows {
    private static final String NAME =
            "([\\p{L}\\p{N}_$]+|\"[\\p{L}\\p{N}_$ -]+\"|`[\\p{L}\\p{N}_$ -]+`|\\[[\\p{L}\\p{N}_$ ]+])";
    private static final Pattern TABLE_NAME = Pattern.compile(NAME + "(\\." + NAME + "){0,2}");

    final TemplateStatement statement;
    final EntityTable table;
    final @Nullable EntityColumn version;
    final @Nullable EntityColumn deleted;

    /** The columns marked as the key or, as on a link table without such marks, all of them. */
    final List<EntityColumn> keys;

    private final FastInstanceOf dynamic = new FastInstanceOf(IDynamicTableName.class);

    Rows(TemplateStatement statement) {
        this.statement = statement;
        this.table = statement.table();
        this.version = table.getVersionColumn();
        this.deleted = table.getLogicDeleteColumn();
        this.keys = table.getKeyColumns().isEmpty()
                ? table.getColumns().stream().filter(column -> !isFlag(column)).toList()
                : table.getKeyColumns();
    }

    /** Writes the value that marks a row as deleted or as live. */
    void writeFlag(boolean isDeleted, SqlWriter out) {
        String literal = table.logicDeleteValue(isDeleted);
        Class<?> type = Objects.requireNonNull(deleted).getJavaType();
        if ((type == boolean.class || type == Boolean.class)
                && statement.dialect().bindsFlags()) {
            boolean value = literal.equals(statement.dialect().flag(true));
            if (value || literal.equals(statement.dialect().flag(false))) {
                out.bind(value);
                return;
            }
        }
        out.append(literal);
    }

    boolean isFlag(EntityColumn column) {
        return column.equals(deleted);
    }

    String entityName() {
        return table.getEntityClass().getSimpleName();
    }

    /** Returns the table that an entity or example asks for, or else the declared one. */
    String tableOf(@Nullable Object source) {
        String name =
                source != null && dynamic.passes(source) ? ((IDynamicTableName) source).getDynamicTableName() : null;
        if (name == null || name.isEmpty()) {
            return table.getName();
        }
        if (!TABLE_NAME.matcher(name).matches()) {
            throw new BindingException("The dynamic table name for " + entityName()
                    + " is not a name. Use letters, digits and underscores, with a dot after a schema.");
        }
        return name;
    }

    Object entity(@Nullable Object argument) {
        if (argument == null || !table.getEntityClass().isInstance(argument)) {
            throw new BindingException("It takes a " + table.getEntityClass().getName() + ", and was given "
                    + (argument == null ? "null" : "a " + argument.getClass().getName()) + ".");
        }
        return argument;
    }

    /** Returns a lone collection argument. */
    static Collection<?> collection(@Nullable Object parameter) {
        Object argument = argument(parameter, "collection");
        if (argument instanceof Collection<?> collection) {
            return collection;
        }
        throw new BindingException("It takes a collection, and was given null.");
    }

    static @Nullable Object argument(@Nullable Object parameter, String name) {
        return parameter instanceof Map<?, ?> named ? ForeignObjects.read(named, name) : null;
    }

    /** Whether a selective write or a probe counts a value as given. */
    boolean isGiven(@Nullable Object value) {
        return value != null
                && !(value instanceof String text
                        && text.isEmpty()
                        && statement.settings().notEmpty());
    }

    /** Whether an entity has yet to get this key. A primitive cannot be null, so its zero says the same. */
    boolean lacks(EntityColumn key, Object entity) {
        Object value = key.get(entity);
        return key.getJavaType().isPrimitive()
                ? value instanceof Number number && number.longValue() == 0
                : !isGiven(value);
    }

    boolean lacksKey(Object entity) {
        for (EntityColumn key : keys) {
            if (key.getKeySource() == null ? key.get(entity) == null : lacks(key, entity)) {
                return true;
            }
        }
        return false;
    }

    void requireDeclaredKey() {
        if (table.getKeyColumns().isEmpty()) {
            throw new BindingException(entityName() + " has no key. Mark its key with @Id.");
        }
    }

    /** Returns one column's value from a key as the mapper methods take it. */
    @Nullable
    Object keyValue(EntityColumn column, @Nullable Object key) {
        if (key == null || table.getEntityClass().isInstance(key)) {
            return key == null ? null : column.get(key);
        }
        if (keys.size() == 1 && column.getJavaType().isInstance(key)) {
            return key;
        }
        if (ForeignObjects.has(key, column.getProperty())) {
            return ForeignObjects.read(key, column.getProperty());
        }
        if (keys.size() == 1) {
            return key instanceof Map<?, ?> ? argument(key, "array") : key;
        }
        requireDeclaredKey();
        throw new BindingException("The key of " + entityName() + " has several columns, and a "
                + key.getClass().getName() + " has no '" + column.getProperty()
                + "'. Pass an entity, a map or an object with each of its properties.");
    }

    void matchKey(Clause where, @Nullable Object key, boolean writing) {
        for (EntityColumn column : keys) {
            Object value = keyValue(column, key);
            if (value == null && writing) {
                throw nullCondition(column.getProperty());
            }
            where.equal(column, value);
        }
    }

    void matchProbe(Clause where, @Nullable Object probe) {
        if (probe != null) {
            Object entity = entity(probe);
            for (EntityColumn column : table.getColumns()) {
                Object value = column.get(entity);
                if (isGiven(value) && !isFlag(column)) {
                    where.equal(column, value);
                }
            }
        }
    }

    /** Whether a probe says more than a new entity does, with its first version and the zeros of its primitives. */
    boolean narrows(@Nullable Object probe) {
        for (EntityColumn column : table.getColumns()) {
            Object value = probe == null ? null : column.get(entity(probe));
            if (isGiven(value)
                    && !isFlag(column)
                    && !column.equals(version)
                    && !ForeignObjects.isZero(column.getJavaType(), value)) {
                return true;
            }
        }
        return false;
    }

    void matchLive(Clause where) {
        if (deleted != null) {
            where.next().append(table.getLiveCondition());
        }
    }

    BindingException nullCondition(String property) {
        return new BindingException("Nothing was written: the condition on '" + property + "' of " + entityName()
                + " has a null value. Pass a value, or ask for null with andIsNull.");
    }

    BindingException noCondition() {
        return new BindingException("Nothing was written: with no condition, this would reach every row of "
                + entityName() + ". If that is meant, use Example.allRows(" + entityName() + ".class).");
    }

    VersionConflictException conflict(String which) {
        return new VersionConflictException(
                "Statement " + statement.mapperType().getName() + "."
                        + statement.mapperMethod().getName() + ": the row of " + which
                        + " was changed or deleted since it was read. Read it again, and repeat the change.");
    }
}
