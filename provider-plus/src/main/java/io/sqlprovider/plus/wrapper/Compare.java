package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Conditions that compare a column with values. Each value is bound, a null too, so {@code eq(column, null)} matches no
 * row.
 *
 * @param <Children> the wrapper's own type, which each method returns
 * @param <R> what names a column: its SQL, or a reference to a getter
 */
public interface Compare<Children, R> extends Serializable {
    /** Adds {@code column = value}. */
    default Children eq(R column, @Nullable Object value) {
        return eq(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children eq(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column <> value}. */
    default Children ne(R column, @Nullable Object value) {
        return ne(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children ne(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column > value}. */
    default Children gt(R column, @Nullable Object value) {
        return gt(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children gt(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column >= value}. */
    default Children ge(R column, @Nullable Object value) {
        return ge(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children ge(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column < value}. */
    default Children lt(R column, @Nullable Object value) {
        return lt(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children lt(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column <= value}. */
    default Children le(R column, @Nullable Object value) {
        return le(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children le(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column = value}, or {@code column IS NULL} for a null. */
    default Children eqOrIsNull(R column, @Nullable Object value) {
        return eqOrIsNull(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children eqOrIsNull(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column BETWEEN low AND high}. */
    default Children between(R column, @Nullable Object low, @Nullable Object high) {
        return between(true, column, low, high);
    }

    /** Does the same if {@code condition} is true. */
    Children between(boolean condition, R column, @Nullable Object low, @Nullable Object high);

    /** Adds {@code column NOT BETWEEN low AND high}. */
    default Children notBetween(R column, @Nullable Object low, @Nullable Object high) {
        return notBetween(true, column, low, high);
    }

    /** Does the same if {@code condition} is true. */
    Children notBetween(boolean condition, R column, @Nullable Object low, @Nullable Object high);

    /** Adds {@code column LIKE '%value%'}. Wildcards in the value keep their meaning. */
    default Children like(R column, @Nullable Object value) {
        return like(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children like(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column NOT LIKE '%value%'}. Wildcards in the value keep their meaning. */
    default Children notLike(R column, @Nullable Object value) {
        return notLike(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children notLike(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column LIKE '%value'}. Wildcards in the value keep their meaning. */
    default Children likeLeft(R column, @Nullable Object value) {
        return likeLeft(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children likeLeft(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column NOT LIKE '%value'}. Wildcards in the value keep their meaning. */
    default Children notLikeLeft(R column, @Nullable Object value) {
        return notLikeLeft(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children notLikeLeft(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column LIKE 'value%'}. Wildcards in the value keep their meaning. */
    default Children likeRight(R column, @Nullable Object value) {
        return likeRight(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children likeRight(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column NOT LIKE 'value%'}. Wildcards in the value keep their meaning. */
    default Children notLikeRight(R column, @Nullable Object value) {
        return notLikeRight(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    Children notLikeRight(boolean condition, R column, @Nullable Object value);

    /** Adds {@code column = value} for each entry, and {@code column IS NULL} where the value is null. */
    default <V extends @Nullable Object> Children allEq(@Nullable Map<R, V> values) {
        return allEq(values, true);
    }

    /** Adds {@code column = value} for each entry. A null gives {@code IS NULL} if {@code nullIsNull}, and is else left out. */
    default <V extends @Nullable Object> Children allEq(@Nullable Map<R, V> values, boolean nullIsNull) {
        return allEq(true, values, nullIsNull);
    }

    /** Does the same if {@code condition} is true. */
    default <V extends @Nullable Object> Children allEq(
            boolean condition, @Nullable Map<R, V> values, boolean nullIsNull) {
        return allEq(condition, (column, value) -> true, values, nullIsNull);
    }

    /** As {@link #allEq(Map)}, for the entries that pass the filter. */
    default <V extends @Nullable Object> Children allEq(BiPredicate<R, V> filter, @Nullable Map<R, V> values) {
        return allEq(filter, values, true);
    }

    /** As {@link #allEq(Map, boolean)}, for the entries that pass the filter. */
    default <V extends @Nullable Object> Children allEq(
            BiPredicate<R, V> filter, @Nullable Map<R, V> values, boolean nullIsNull) {
        return allEq(true, filter, values, nullIsNull);
    }

    /** Does the same if {@code condition} is true. */
    <V extends @Nullable Object> Children allEq(
            boolean condition, BiPredicate<R, V> filter, @Nullable Map<R, V> values, boolean nullIsNull);
}
