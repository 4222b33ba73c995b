package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.annotation.KeySequence;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table of one entity class under one configuration's settings, whatever the database. Thread-safe.
 *
 * @param table the table as the entity writes it, with any schema and quotes
 * @param columns the key first, then the class's own fields, then the inherited ones
 * @param keyQuery the select of a {@link KeySequence}'s next value, or null
 * @param writesAutoKey whether an insert writes an {@code AUTO} key that the caller has set
 * @param resultMap the id of the application's own result map for the entity, or ""
 * @param order the default order, most significant column first
 */
public record EntityMapping(
        Class<?> type,
        String table,
        List<ColumnMapping> columns,
        @Nullable ColumnMapping key,
        IdType idType,
        @Nullable String keyQuery,
        boolean writesAutoKey,
        @Nullable ColumnMapping version,
        @Nullable DeletedFlag deletedFlag,
        String resultMap,
        boolean autoResultMap,
        List<Sort> order) {

    /** The argument of an update that holds the version to compare. Applications name it in updates of their own. */
    public static final String ORIGINAL_VERSION = "MP_OPTLOCK_VERSION_ORIGINAL";

    /** Returns the key, for a method that cannot do without one. */
    public ColumnMapping requireKey() {
        if (key == null) {
            throw new BindingException(type.getName() + " has no key. Mark it with @TableId, or call it id.");
        }
        return key;
    }

    public boolean isFilledOnInsert() {
        return hasColumn(ColumnMapping::isFilledOnInsert);
    }

    public boolean isFilledOnUpdate() {
        return hasColumn(ColumnMapping::isFilledOnUpdate);
    }

    /** Whether a delete is an update that fills columns. */
    public boolean isFilledOnDelete() {
        return deletedFlag != null && isFilledOnUpdate();
    }

    private boolean hasColumn(Predicate<ColumnMapping> test) {
        for (ColumnMapping column : columns) {
            if (test.test(column)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the column of a property, or null. The case is ignored if need be: {@code User::getURL} arrives as {@code uRL}. */
    public @Nullable ColumnMapping findColumn(String property) {
        ColumnMapping inOtherCase = null;
        for (ColumnMapping column : columns) {
            if (column.property().equals(property)) {
                return column;
            }
            if (inOtherCase == null && column.property().equalsIgnoreCase(property)) {
                inOtherCase = column;
            }
        }
        return inOtherCase;
    }

    /** Returns the column of a property, and throws with the nearest valid name if there is none. */
    public ColumnMapping column(String property) {
        ColumnMapping column = findColumn(property);
        if (column == null) {
            throw new BindingException(type.getName() + " has no column for a property '" + property + "'."
                    + Spelling.hint(
                            property,
                            columns.stream().map(ColumnMapping::property).toList()));
        }
        return column;
    }

    /** The column that a delete sets, and its two values as the entity or the settings give them. */
    public record DeletedFlag(ColumnMapping column, String liveValue, String deletedValue) {}

    /** One term of the default order. */
    public record Sort(ColumnMapping column, boolean ascending) {}
}
