package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The select list. Each call replaces the one before, unless it names no column.
 *
 * @param <Children> the wrapper's own type, which each method returns
 * @param <T> the entity
 * @param <R> what names a column: its SQL, or a reference to a getter
 */
public interface Query<Children, T, R> extends Serializable {
    /** Selects these columns. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children select(R @Nullable ... columns) {
        return select(true, columns);
    }

    /** Does the same if {@code condition} is true. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children select(boolean condition, R @Nullable ... columns) {
        return select(condition, columns == null ? null : Arrays.asList(columns));
    }

    /** Selects these columns. */
    default Children select(@Nullable List<R> columns) {
        return select(true, columns);
    }

    /** Does the same if {@code condition} is true. */
    Children select(boolean condition, @Nullable List<R> columns);

    /** Selects the key, and the entity's other columns that pass a test. */
    default Children select(Predicate<TableFieldInfo> filter) {
        return select(null, filter);
    }

    /** Does the same with the columns of a class. */
    Children select(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter);

    /** Returns the select list as SQL, or null if none was set. */
    @Nullable
    String getSqlSelect();
}
