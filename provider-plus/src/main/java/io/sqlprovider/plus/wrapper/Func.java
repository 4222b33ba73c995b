package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Fragments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tests for null, lists, subqueries, grouping and order.
 *
 * @param <Children> the wrapper's own type, which each method returns
 * @param <R> what names a column: its SQL, or a reference to a getter
 */
public interface Func<Children, R> extends Serializable {
    /** Adds {@code column IS NULL}. */
    default Children isNull(R column) {
        return isNull(true, column);
    }

    /** Does the same if {@code condition} is true. */
    Children isNull(boolean condition, R column);

    /** Adds {@code column IS NOT NULL}. */
    default Children isNotNull(R column) {
        return isNotNull(true, column);
    }

    /** Does the same if {@code condition} is true. */
    Children isNotNull(boolean condition, R column);

    /** Adds {@code column IN (values)}. With no values it matches no row. */
    default Children in(R column, @Nullable Collection<?> values) {
        return in(true, column, values);
    }

    /** Does the same if {@code condition} is true. */
    Children in(boolean condition, R column, @Nullable Collection<?> values);

    /** As {@link #in(Object, Collection)}. */
    default Children in(R column, @Nullable Object @Nullable ... values) {
        return in(true, column, values);
    }

    /** Does the same if {@code condition} is true. */
    default Children in(boolean condition, R column, @Nullable Object @Nullable ... values) {
        return in(condition, column, values == null ? null : Arrays.asList(values));
    }

    /** Adds {@code column NOT IN (values)}. With no values it matches every row. */
    default Children notIn(R column, @Nullable Collection<?> values) {
        return notIn(true, column, values);
    }

    /** Does the same if {@code condition} is true. */
    Children notIn(boolean condition, R column, @Nullable Collection<?> values);

    /** As {@link #notIn(Object, Collection)}. */
    default Children notIn(R column, @Nullable Object @Nullable ... values) {
        return notIn(true, column, values);
    }

    /** Does the same if {@code condition} is true. */
    default Children notIn(boolean condition, R column, @Nullable Object @Nullable ... values) {
        return notIn(condition, column, values == null ? null : Arrays.asList(values));
    }

    /** Adds {@code column = (sql)}. The text is SQL, so it must hold no input. */
    default Children eqSql(R column, String sql) {
        return eqSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children eqSql(boolean condition, R column, String sql);

    /** Adds {@code column > (sql)}. The text is SQL, so it must hold no input. */
    default Children gtSql(R column, String sql) {
        return gtSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children gtSql(boolean condition, R column, String sql);

    /** Adds {@code column >= (sql)}. The text is SQL, so it must hold no input. */
    default Children geSql(R column, String sql) {
        return geSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children geSql(boolean condition, R column, String sql);

    /** Adds {@code column < (sql)}. The text is SQL, so it must hold no input. */
    default Children ltSql(R column, String sql) {
        return ltSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children ltSql(boolean condition, R column, String sql);

    /** Adds {@code column <= (sql)}. The text is SQL, so it must hold no input. */
    default Children leSql(R column, String sql) {
        return leSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children leSql(boolean condition, R column, String sql);

    /** Adds {@code column IN (sql)}. The text is SQL, so it must hold no input. */
    default Children inSql(R column, String sql) {
        return inSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children inSql(boolean condition, R column, String sql);

    /** Adds {@code column NOT IN (sql)}. The text is SQL, so it must hold no input. */
    default Children notInSql(R column, String sql) {
        return notInSql(true, column, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children notInSql(boolean condition, R column, String sql);

    /** Adds to {@code GROUP BY}. */
    default Children groupBy(R column) {
        return groupBy(true, column);
    }

    /** Does the same if {@code condition} is true. */
    default Children groupBy(boolean condition, R column) {
        return groupBy(condition, Collections.singletonList(column));
    }

    /** Adds to {@code GROUP BY}. */
    default Children groupBy(@Nullable List<R> columns) {
        return groupBy(true, columns);
    }

    /** Does the same if {@code condition} is true. */
    Children groupBy(boolean condition, @Nullable List<R> columns);

    /** Adds to {@code GROUP BY}. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children groupBy(R column, R @Nullable ... more) {
        return groupBy(true, column, more);
    }

    /** Does the same if {@code condition} is true. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children groupBy(boolean condition, R column, R @Nullable ... more) {
        return groupBy(condition, Fragments.listOf(column, more));
    }

    /** Adds to {@code GROUP BY}, if {@code condition} is true. */
    default Children groupBy(boolean condition, R column, @Nullable List<R> more) {
        return groupBy(condition, Fragments.listOf(column, more));
    }

    /** Adds a condition on groups, written as for {@link Join#apply}. It applies only with a {@code groupBy}. */
    default Children having(@Nullable String sql, @Nullable Object @Nullable ... values) {
        return having(true, sql, values);
    }

    /** Does the same if {@code condition} is true. */
    Children having(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values);

    /** Adds to {@code ORDER BY}, ascending. */
    default Children orderByAsc(R column) {
        return orderByAsc(true, column);
    }

    /** Does the same if {@code condition} is true. */
    default Children orderByAsc(boolean condition, R column) {
        return orderBy(condition, true, Collections.singletonList(column));
    }

    /** Adds to {@code ORDER BY}, ascending. */
    default Children orderByAsc(@Nullable List<R> columns) {
        return orderByAsc(true, columns);
    }

    /** Does the same if {@code condition} is true. */
    default Children orderByAsc(boolean condition, @Nullable List<R> columns) {
        return orderBy(condition, true, columns);
    }

    /** Adds to {@code ORDER BY}, ascending. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children orderByAsc(R column, R @Nullable ... more) {
        return orderByAsc(true, column, more);
    }

    /** Does the same if {@code condition} is true. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children orderByAsc(boolean condition, R column, R @Nullable ... more) {
        return orderBy(condition, true, Fragments.listOf(column, more));
    }

    /** Adds to {@code ORDER BY}, ascending, if {@code condition} is true. */
    default Children orderByAsc(boolean condition, R column, @Nullable List<R> more) {
        return orderBy(condition, true, Fragments.listOf(column, more));
    }

    /** Adds to {@code ORDER BY}, descending. */
    default Children orderByDesc(R column) {
        return orderByDesc(true, column);
    }

    /** Does the same if {@code condition} is true. */
    default Children orderByDesc(boolean condition, R column) {
        return orderBy(condition, false, Collections.singletonList(column));
    }

    /** Adds to {@code ORDER BY}, descending. */
    default Children orderByDesc(@Nullable List<R> columns) {
        return orderByDesc(true, columns);
    }

    /** Does the same if {@code condition} is true. */
    default Children orderByDesc(boolean condition, @Nullable List<R> columns) {
        return orderBy(condition, false, columns);
    }

    /** Adds to {@code ORDER BY}, descending. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children orderByDesc(R column, R @Nullable ... more) {
        return orderByDesc(true, column, more);
    }

    /** Does the same if {@code condition} is true. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children orderByDesc(boolean condition, R column, R @Nullable ... more) {
        return orderBy(condition, false, Fragments.listOf(column, more));
    }

    /** Adds to {@code ORDER BY}, descending, if {@code condition} is true. */
    default Children orderByDesc(boolean condition, R column, @Nullable List<R> more) {
        return orderBy(condition, false, Fragments.listOf(column, more));
    }

    /** Adds to {@code ORDER BY}, if {@code condition} is true. */
    default Children orderBy(boolean condition, boolean ascending, R column) {
        return orderBy(condition, ascending, Collections.singletonList(column));
    }

    /** Adds to {@code ORDER BY}, if {@code condition} is true. */
    Children orderBy(boolean condition, boolean ascending, @Nullable List<R> columns);

    /** Adds to {@code ORDER BY}, if {@code condition} is true. */
    @SuppressWarnings("unchecked") // the array is only read
    default Children orderBy(boolean condition, boolean ascending, R column, R @Nullable ... more) {
        return orderBy(condition, ascending, Fragments.listOf(column, more));
    }

    /** Adds to {@code ORDER BY}, if {@code condition} is true. */
    default Children orderBy(boolean condition, boolean ascending, R column, @Nullable List<R> more) {
        return orderBy(condition, ascending, Fragments.listOf(column, more));
    }

    /** Hands this wrapper to code that adds to it, without breaking a chain of calls. */
    default Children func(Consumer<Children> steps) {
        return func(true, steps);
    }

    /** Does the same if {@code condition} is true. */
    Children func(boolean condition, Consumer<Children> steps);
}
