package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.crud.Example;
import io.sqlprovider.crud.Fn;
import io.sqlprovider.crud.Sqls;
import io.sqlprovider.crud.SqlsCriteria;
import org.jspecify.annotations.Nullable;

/**
 * A group of optional conditions for {@link Example.Builder}. A read drops a condition whose value is null or an empty list,
 * and an update or delete refuses it. In a text, {@code %} and {@code _} stay wildcards. Not thread-safe.
 *
 * @param <T> the entity
 */
public final class SqlCriteriaHelper<T> implements SqlsCriteria.Source {
    private final Sqls sqls = Sqls.custom();

    private SqlCriteriaHelper() {}

    /** Returns an empty group. */
    public static <T> SqlCriteriaHelper<T> custom(Class<T> entityClass) {
        return new SqlCriteriaHelper<>();
    }

    @Override
    public Sqls toSqls() {
        return sqls;
    }

    private static @Nullable Iterable<?> unlessEmpty(@Nullable Iterable<?> values) {
        return values != null && values.iterator().hasNext() ? values : null;
    }

    private static @Nullable String pattern(String before, @Nullable String text, String after) {
        return text == null ? null : before + text + after;
    }

    /** Adds with AND that a property is null. */
    public SqlCriteriaHelper<T> andIsNull(Fn<T, Object> getter) {
        sqls.andIsNull(getter);
        return this;
    }

    /** Adds with AND that a property is not null. */
    public SqlCriteriaHelper<T> andIsNotNull(Fn<T, Object> getter) {
        sqls.andIsNotNull(getter);
        return this;
    }

    /** Adds with AND that a property equals a value. */
    public SqlCriteriaHelper<T> andEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andEqualTo(getter, value);
        return this;
    }

    /** Adds with AND that a property equals a value, or with {@code required} and a null that it is null. */
    public SqlCriteriaHelper<T> andEqualTo(Fn<T, Object> getter, @Nullable Object value, boolean required) {
        return required && value == null ? andIsNull(getter) : andEqualTo(getter, value);
    }

    /** Adds with AND that a property differs from a value. */
    public SqlCriteriaHelper<T> andNotEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andNotEqualTo(getter, value);
        return this;
    }

    /** Adds with AND that a property differs from a value, or with {@code required} and a null that it is not null. */
    public SqlCriteriaHelper<T> andNotEqualTo(Fn<T, Object> getter, @Nullable Object value, boolean required) {
        return required && value == null ? andIsNotNull(getter) : andNotEqualTo(getter, value);
    }

    /** Adds with AND that a property is greater than a value. */
    public SqlCriteriaHelper<T> andGreaterThan(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andGreaterThan(getter, value);
        return this;
    }

    /** Adds with AND that a property is at least a value. */
    public SqlCriteriaHelper<T> andGreaterThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andGreaterThanOrEqualTo(getter, value);
        return this;
    }

    /** Adds with AND that a property is less than a value. */
    public SqlCriteriaHelper<T> andLessThan(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andLessThan(getter, value);
        return this;
    }

    /** Adds with AND that a property is at most a value. */
    public SqlCriteriaHelper<T> andLessThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.andLessThanOrEqualTo(getter, value);
        return this;
    }

    /** Adds with AND that a property is one of some values. */
    public SqlCriteriaHelper<T> andIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        sqls.andIn(getter, unlessEmpty(values));
        return this;
    }

    /** Adds with AND that a property is none of some values. */
    public SqlCriteriaHelper<T> andNotIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        sqls.andNotIn(getter, unlessEmpty(values));
        return this;
    }

    /** Adds with AND that a property lies in a range. */
    public SqlCriteriaHelper<T> andBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        sqls.andBetween(getter, low, high);
        return this;
    }

    /** Adds with AND that a property lies outside a range. */
    public SqlCriteriaHelper<T> andNotBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        sqls.andNotBetween(getter, low, high);
        return this;
    }

    /** Adds with AND that a property contains a text. */
    public SqlCriteriaHelper<T> andLike(Fn<T, Object> getter, @Nullable String text) {
        sqls.andLike(getter, pattern("%", text, "%"));
        return this;
    }

    /** Adds with AND that a property ends with a text. */
    public SqlCriteriaHelper<T> andLikeLeft(Fn<T, Object> getter, @Nullable String text) {
        sqls.andLike(getter, pattern("%", text, ""));
        return this;
    }

    /** Adds with AND that a property starts with a text. */
    public SqlCriteriaHelper<T> andLikeRight(Fn<T, Object> getter, @Nullable String text) {
        sqls.andLike(getter, pattern("", text, "%"));
        return this;
    }

    /** Adds with AND that a property does not contain a text. */
    public SqlCriteriaHelper<T> andNotLike(Fn<T, Object> getter, @Nullable String text) {
        sqls.andNotLike(getter, pattern("%", text, "%"));
        return this;
    }

    /** Adds with AND that a property does not contain a text: on tk.mybatis this method has both wildcards. */
    public SqlCriteriaHelper<T> andNotLikeLeft(Fn<T, Object> getter, @Nullable String text) {
        sqls.andNotLike(getter, pattern("%", text, "%"));
        return this;
    }

    /** Adds with AND that a property does not start with a text. */
    public SqlCriteriaHelper<T> andNotLikeRight(Fn<T, Object> getter, @Nullable String text) {
        sqls.andNotLike(getter, pattern("", text, "%"));
        return this;
    }

    /** Adds with OR that a property is null. */
    public SqlCriteriaHelper<T> orIsNull(Fn<T, Object> getter) {
        sqls.orIsNull(getter);
        return this;
    }

    /** Adds with OR that a property is not null. */
    public SqlCriteriaHelper<T> orIsNotNull(Fn<T, Object> getter) {
        sqls.orIsNotNull(getter);
        return this;
    }

    /** Adds with OR that a property equals a value. */
    public SqlCriteriaHelper<T> orEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orEqualTo(getter, value);
        return this;
    }

    /** Adds with OR that a property equals a value, or with {@code required} and a null that it is null. */
    public SqlCriteriaHelper<T> orEqualTo(Fn<T, Object> getter, @Nullable Object value, boolean required) {
        return required && value == null ? orIsNull(getter) : orEqualTo(getter, value);
    }

    /** Adds with OR that a property differs from a value. */
    public SqlCriteriaHelper<T> orNotEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orNotEqualTo(getter, value);
        return this;
    }

    /** Adds with OR that a property differs from a value, or with {@code required} and a null that it is not null. */
    public SqlCriteriaHelper<T> orNotEqualTo(Fn<T, Object> getter, @Nullable Object value, boolean required) {
        return required && value == null ? orIsNotNull(getter) : orNotEqualTo(getter, value);
    }

    /** Adds with OR that a property is greater than a value. */
    public SqlCriteriaHelper<T> orGreaterThan(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orGreaterThan(getter, value);
        return this;
    }

    /** Adds with OR that a property is at least a value. */
    public SqlCriteriaHelper<T> orGreaterThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orGreaterThanOrEqualTo(getter, value);
        return this;
    }

    /** Adds with OR that a property is less than a value. */
    public SqlCriteriaHelper<T> orLessThan(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orLessThan(getter, value);
        return this;
    }

    /** Adds with OR that a property is at most a value. */
    public SqlCriteriaHelper<T> orLessThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        sqls.orLessThanOrEqualTo(getter, value);
        return this;
    }

    /** Adds with OR that a property is one of some values. */
    public SqlCriteriaHelper<T> orIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        sqls.orIn(getter, unlessEmpty(values));
        return this;
    }

    /** Adds with OR that a property is none of some values. */
    public SqlCriteriaHelper<T> orNotIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        sqls.orNotIn(getter, unlessEmpty(values));
        return this;
    }

    /** Adds with OR that a property lies in a range. */
    public SqlCriteriaHelper<T> orBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        sqls.orBetween(getter, low, high);
        return this;
    }

    /** Adds with OR that a property lies outside a range. */
    public SqlCriteriaHelper<T> orNotBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        sqls.orNotBetween(getter, low, high);
        return this;
    }

    /** Adds with OR that a property contains a text. */
    public SqlCriteriaHelper<T> orLike(Fn<T, Object> getter, @Nullable String text) {
        sqls.orLike(getter, pattern("%", text, "%"));
        return this;
    }

    /** Adds with OR that a property ends with a text. */
    public SqlCriteriaHelper<T> orLikeLeft(Fn<T, Object> getter, @Nullable String text) {
        sqls.orLike(getter, pattern("%", text, ""));
        return this;
    }

    /** Adds with OR that a property starts with a text. */
    public SqlCriteriaHelper<T> orLikeRight(Fn<T, Object> getter, @Nullable String text) {
        sqls.orLike(getter, pattern("", text, "%"));
        return this;
    }

    /** Adds with OR that a property does not contain a text. */
    public SqlCriteriaHelper<T> orNotLike(Fn<T, Object> getter, @Nullable String text) {
        sqls.orNotLike(getter, pattern("%", text, "%"));
        return this;
    }

    /** Adds with OR that a property does not end with a text. */
    public SqlCriteriaHelper<T> orNotLikeLeft(Fn<T, Object> getter, @Nullable String text) {
        sqls.orNotLike(getter, pattern("%", text, ""));
        return this;
    }

    /** Adds with OR that a property does not start with a text. */
    public SqlCriteriaHelper<T> orNotLikeRight(Fn<T, Object> getter, @Nullable String text) {
        sqls.orNotLike(getter, pattern("", text, "%"));
        return this;
    }
}
