package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.crud.Fn;
import io.sqlprovider.crud.WeekendSqls;
import io.sqlprovider.internal.base.reflect.MethodReference;
import org.jspecify.annotations.Nullable;

/** Static methods that each start a {@link WeekendSqls} with its first condition, for a static import. */
public final class WeekendSqlsUtils {
    private WeekendSqlsUtils() {}

    /** Returns the properties that getters name, for {@code Example.Builder.select}. */
    @SafeVarargs
    public static <T> String[] select(Fn<T, Object>... getters) {
        String[] properties = new String[getters.length];
        for (int i = 0; i < getters.length; i++) {
            properties[i] = MethodReference.of(getters[i]).property();
        }
        return properties;
    }

    /** Starts a group: a property is null. */
    public static <T> WeekendSqls<T> andIsNull(String property) {
        return WeekendSqls.<T>custom().andIsNull(property);
    }

    /** Starts a group: a property is null. */
    public static <T> WeekendSqls<T> andIsNull(Fn<T, Object> getter) {
        return WeekendSqls.<T>custom().andIsNull(getter);
    }

    /** Starts a group: a property is not null. */
    public static <T> WeekendSqls<T> andIsNotNull(String property) {
        return WeekendSqls.<T>custom().andIsNotNull(property);
    }

    /** Starts a group: a property is not null. */
    public static <T> WeekendSqls<T> andIsNotNull(Fn<T, Object> getter) {
        return WeekendSqls.<T>custom().andIsNotNull(getter);
    }

    /** Starts a group: a property equals a value. */
    public static <T> WeekendSqls<T> andEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andEqualTo(property, value);
    }

    /** Starts a group: a property equals a value. */
    public static <T> WeekendSqls<T> andEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andEqualTo(getter, value);
    }

    /** Starts a group: a property differs from a value. */
    public static <T> WeekendSqls<T> andNotEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andNotEqualTo(property, value);
    }

    /** Starts a group: a property differs from a value. */
    public static <T> WeekendSqls<T> andNotEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andNotEqualTo(getter, value);
    }

    /** Starts a group: a property is greater than a value. */
    public static <T> WeekendSqls<T> andGreaterThan(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andGreaterThan(property, value);
    }

    /** Starts a group: a property is greater than a value. */
    public static <T> WeekendSqls<T> andGreaterThan(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andGreaterThan(getter, value);
    }

    /** Starts a group: a property is at least a value. */
    public static <T> WeekendSqls<T> andGreaterThanOrEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andGreaterThanOrEqualTo(property, value);
    }

    /** Starts a group: a property is at least a value. */
    public static <T> WeekendSqls<T> andGreaterThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andGreaterThanOrEqualTo(getter, value);
    }

    /** Starts a group: a property is less than a value. */
    public static <T> WeekendSqls<T> andLessThan(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andLessThan(property, value);
    }

    /** Starts a group: a property is less than a value. */
    public static <T> WeekendSqls<T> andLessThan(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andLessThan(getter, value);
    }

    /** Starts a group: a property is at most a value. */
    public static <T> WeekendSqls<T> andLessThanOrEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().andLessThanOrEqualTo(property, value);
    }

    /** Starts a group: a property is at most a value. */
    public static <T> WeekendSqls<T> andLessThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().andLessThanOrEqualTo(getter, value);
    }

    /** Starts a group: a property is one of some values. */
    public static <T> WeekendSqls<T> andIn(String property, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().andIn(property, values);
    }

    /** Starts a group: a property is one of some values. */
    public static <T> WeekendSqls<T> andIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().andIn(getter, values);
    }

    /** Starts a group: a property is none of some values. */
    public static <T> WeekendSqls<T> andNotIn(String property, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().andNotIn(property, values);
    }

    /** Starts a group: a property is none of some values. */
    public static <T> WeekendSqls<T> andNotIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().andNotIn(getter, values);
    }

    /** Starts a group: a property lies in a range. */
    public static <T> WeekendSqls<T> andBetween(String property, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().andBetween(property, low, high);
    }

    /** Starts a group: a property lies in a range. */
    public static <T> WeekendSqls<T> andBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().andBetween(getter, low, high);
    }

    /** Starts a group: a property lies outside a range. */
    public static <T> WeekendSqls<T> andNotBetween(String property, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().andNotBetween(property, low, high);
    }

    /** Starts a group: a property lies outside a range. */
    public static <T> WeekendSqls<T> andNotBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().andNotBetween(getter, low, high);
    }

    /** Starts a group: a property matches a pattern. */
    public static <T> WeekendSqls<T> andLike(String property, @Nullable String pattern) {
        return WeekendSqls.<T>custom().andLike(property, pattern);
    }

    /** Starts a group: a property matches a pattern. */
    public static <T> WeekendSqls<T> andLike(Fn<T, Object> getter, @Nullable String pattern) {
        return WeekendSqls.<T>custom().andLike(getter, pattern);
    }

    /** Starts a group: a property does not match a pattern. */
    public static <T> WeekendSqls<T> andNotLike(String property, @Nullable String pattern) {
        return WeekendSqls.<T>custom().andNotLike(property, pattern);
    }

    /** Starts a group: a property does not match a pattern. */
    public static <T> WeekendSqls<T> andNotLike(Fn<T, Object> getter, @Nullable String pattern) {
        return WeekendSqls.<T>custom().andNotLike(getter, pattern);
    }

    /** Starts a group: a property is null. */
    public static <T> WeekendSqls<T> orIsNull(String property) {
        return WeekendSqls.<T>custom().orIsNull(property);
    }

    /** Starts a group: a property is null. */
    public static <T> WeekendSqls<T> orIsNull(Fn<T, Object> getter) {
        return WeekendSqls.<T>custom().orIsNull(getter);
    }

    /** Starts a group: a property is not null. */
    public static <T> WeekendSqls<T> orIsNotNull(String property) {
        return WeekendSqls.<T>custom().orIsNotNull(property);
    }

    /** Starts a group: a property is not null. */
    public static <T> WeekendSqls<T> orIsNotNull(Fn<T, Object> getter) {
        return WeekendSqls.<T>custom().orIsNotNull(getter);
    }

    /** Starts a group: a property equals a value. */
    public static <T> WeekendSqls<T> orEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orEqualTo(property, value);
    }

    /** Starts a group: a property equals a value. */
    public static <T> WeekendSqls<T> orEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orEqualTo(getter, value);
    }

    /** Starts a group: a property differs from a value. */
    public static <T> WeekendSqls<T> orNotEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orNotEqualTo(property, value);
    }

    /** Starts a group: a property differs from a value. */
    public static <T> WeekendSqls<T> orNotEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orNotEqualTo(getter, value);
    }

    /** Starts a group: a property is greater than a value. */
    public static <T> WeekendSqls<T> orGreaterThan(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orGreaterThan(property, value);
    }

    /** Starts a group: a property is greater than a value. */
    public static <T> WeekendSqls<T> orGreaterThan(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orGreaterThan(getter, value);
    }

    /** Starts a group: a property is at least a value. */
    public static <T> WeekendSqls<T> orGreaterThanOrEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orGreaterThanOrEqualTo(property, value);
    }

    /** Starts a group: a property is at least a value. */
    public static <T> WeekendSqls<T> orGreaterThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orGreaterThanOrEqualTo(getter, value);
    }

    /** Starts a group: a property is less than a value. */
    public static <T> WeekendSqls<T> orLessThan(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orLessThan(property, value);
    }

    /** Starts a group: a property is less than a value. */
    public static <T> WeekendSqls<T> orLessThan(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orLessThan(getter, value);
    }

    /** Starts a group: a property is at most a value. */
    public static <T> WeekendSqls<T> orLessThanOrEqualTo(String property, @Nullable Object value) {
        return WeekendSqls.<T>custom().orLessThanOrEqualTo(property, value);
    }

    /** Starts a group: a property is at most a value. */
    public static <T> WeekendSqls<T> orLessThanOrEqualTo(Fn<T, Object> getter, @Nullable Object value) {
        return WeekendSqls.<T>custom().orLessThanOrEqualTo(getter, value);
    }

    /** Starts a group: a property is one of some values. */
    public static <T> WeekendSqls<T> orIn(String property, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().orIn(property, values);
    }

    /** Starts a group: a property is one of some values. */
    public static <T> WeekendSqls<T> orIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().orIn(getter, values);
    }

    /** Starts a group: a property is none of some values. */
    public static <T> WeekendSqls<T> orNotIn(String property, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().orNotIn(property, values);
    }

    /** Starts a group: a property is none of some values. */
    public static <T> WeekendSqls<T> orNotIn(Fn<T, Object> getter, @Nullable Iterable<?> values) {
        return WeekendSqls.<T>custom().orNotIn(getter, values);
    }

    /** Starts a group: a property lies in a range. */
    public static <T> WeekendSqls<T> orBetween(String property, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().orBetween(property, low, high);
    }

    /** Starts a group: a property lies in a range. */
    public static <T> WeekendSqls<T> orBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().orBetween(getter, low, high);
    }

    /** Starts a group: a property lies outside a range. */
    public static <T> WeekendSqls<T> orNotBetween(String property, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().orNotBetween(property, low, high);
    }

    /** Starts a group: a property lies outside a range. */
    public static <T> WeekendSqls<T> orNotBetween(Fn<T, Object> getter, @Nullable Object low, @Nullable Object high) {
        return WeekendSqls.<T>custom().orNotBetween(getter, low, high);
    }

    /** Starts a group: a property matches a pattern. */
    public static <T> WeekendSqls<T> orLike(String property, @Nullable String pattern) {
        return WeekendSqls.<T>custom().orLike(property, pattern);
    }

    /** Starts a group: a property matches a pattern. */
    public static <T> WeekendSqls<T> orLike(Fn<T, Object> getter, @Nullable String pattern) {
        return WeekendSqls.<T>custom().orLike(getter, pattern);
    }

    /** Starts a group: a property does not match a pattern. */
    public static <T> WeekendSqls<T> orNotLike(String property, @Nullable String pattern) {
        return WeekendSqls.<T>custom().orNotLike(property, pattern);
    }

    /** Starts a group: a property does not match a pattern. */
    public static <T> WeekendSqls<T> orNotLike(Fn<T, Object> getter, @Nullable String pattern) {
        return WeekendSqls.<T>custom().orNotLike(getter, pattern);
    }
}
