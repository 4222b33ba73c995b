package io.sqlprovider.crud;

import io.sqlprovider.crud.Term.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group of conditions on properties, named by text or by method reference. As in SQL, AND binds tighter than OR.
 *
 * @param <S> the class of the group
 */
public abstract class Conditions<S> {
    final List<Term> criteria = new ArrayList<>();

    Conditions() {}

    abstract S self();

    S add(Term term) {
        criteria.add(term);
        return self();
    }

    /** Adds with AND that a property is null. */
    public S andIsNull(String property) {
        return add(Term.of(false, property, Operator.IS_NULL));
    }

    /** Adds with AND that a property is null. */
    public <E> S andIsNull(Fn<E, ?> getter) {
        return andIsNull(PropertyNames.of(getter));
    }

    /** Adds with AND that a property is not null. */
    public S andIsNotNull(String property) {
        return add(Term.of(false, property, Operator.IS_NOT_NULL));
    }

    /** Adds with AND that a property is not null. */
    public <E> S andIsNotNull(Fn<E, ?> getter) {
        return andIsNotNull(PropertyNames.of(getter));
    }

    /** Adds with AND that a property equals a value. */
    public S andEqualTo(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.EQUAL, value));
    }

    /** Adds with AND that a property equals a value. */
    public <E> S andEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return andEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property differs from a value. */
    public S andNotEqualTo(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.NOT_EQUAL, value));
    }

    /** Adds with AND that a property differs from a value. */
    public <E> S andNotEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return andNotEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property is greater than a value. */
    public S andGreaterThan(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.GREATER, value));
    }

    /** Adds with AND that a property is greater than a value. */
    public <E> S andGreaterThan(Fn<E, ?> getter, @Nullable Object value) {
        return andGreaterThan(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property is at least a value. */
    public S andGreaterThanOrEqualTo(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.GREATER_OR_EQUAL, value));
    }

    /** Adds with AND that a property is at least a value. */
    public <E> S andGreaterThanOrEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return andGreaterThanOrEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property is less than a value. */
    public S andLessThan(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.LESS, value));
    }

    /** Adds with AND that a property is less than a value. */
    public <E> S andLessThan(Fn<E, ?> getter, @Nullable Object value) {
        return andLessThan(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property is at most a value. */
    public S andLessThanOrEqualTo(String property, @Nullable Object value) {
        return add(Term.of(false, property, Operator.LESS_OR_EQUAL, value));
    }

    /** Adds with AND that a property is at most a value. */
    public <E> S andLessThanOrEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return andLessThanOrEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with AND that a property is one of some values. No values match no row. */
    public S andIn(String property, @Nullable Iterable<?> values) {
        return add(Term.ofAll(false, property, Operator.IN, values));
    }

    /** Adds with AND that a property is one of some values. No values match no row. */
    public <E> S andIn(Fn<E, ?> getter, @Nullable Iterable<?> values) {
        return andIn(PropertyNames.of(getter), values);
    }

    /** Adds with AND that a property is none of some values. No values match every row. */
    public S andNotIn(String property, @Nullable Iterable<?> values) {
        return add(Term.ofAll(false, property, Operator.NOT_IN, values));
    }

    /** Adds with AND that a property is none of some values. No values match every row. */
    public <E> S andNotIn(Fn<E, ?> getter, @Nullable Iterable<?> values) {
        return andNotIn(PropertyNames.of(getter), values);
    }

    /** Adds with AND that a property lies in a range, ends included. */
    public S andBetween(String property, @Nullable Object low, @Nullable Object high) {
        return add(Term.of(false, property, Operator.BETWEEN, low, high));
    }

    /** Adds with AND that a property lies in a range, ends included. */
    public <E> S andBetween(Fn<E, ?> getter, @Nullable Object low, @Nullable Object high) {
        return andBetween(PropertyNames.of(getter), low, high);
    }

    /** Adds with AND that a property lies outside a range. */
    public S andNotBetween(String property, @Nullable Object low, @Nullable Object high) {
        return add(Term.of(false, property, Operator.NOT_BETWEEN, low, high));
    }

    /** Adds with AND that a property lies outside a range. */
    public <E> S andNotBetween(Fn<E, ?> getter, @Nullable Object low, @Nullable Object high) {
        return andNotBetween(PropertyNames.of(getter), low, high);
    }

    /** Adds with AND that a property matches a pattern. */
    public S andLike(String property, @Nullable String pattern) {
        return add(Term.of(false, property, Operator.LIKE, pattern));
    }

    /** Adds with AND that a property matches a pattern. */
    public <E> S andLike(Fn<E, ?> getter, @Nullable String pattern) {
        return andLike(PropertyNames.of(getter), pattern);
    }

    /** Adds with AND that a property does not match a pattern. */
    public S andNotLike(String property, @Nullable String pattern) {
        return add(Term.of(false, property, Operator.NOT_LIKE, pattern));
    }

    /** Adds with AND that a property does not match a pattern. */
    public <E> S andNotLike(Fn<E, ?> getter, @Nullable String pattern) {
        return andNotLike(PropertyNames.of(getter), pattern);
    }

    /** Adds with OR that a property is null. */
    public S orIsNull(String property) {
        return add(Term.of(true, property, Operator.IS_NULL));
    }

    /** Adds with OR that a property is null. */
    public <E> S orIsNull(Fn<E, ?> getter) {
        return orIsNull(PropertyNames.of(getter));
    }

    /** Adds with OR that a property is not null. */
    public S orIsNotNull(String property) {
        return add(Term.of(true, property, Operator.IS_NOT_NULL));
    }

    /** Adds with OR that a property is not null. */
    public <E> S orIsNotNull(Fn<E, ?> getter) {
        return orIsNotNull(PropertyNames.of(getter));
    }

    /** Adds with OR that a property equals a value. */
    public S orEqualTo(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.EQUAL, value));
    }

    /** Adds with OR that a property equals a value. */
    public <E> S orEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return orEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property differs from a value. */
    public S orNotEqualTo(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.NOT_EQUAL, value));
    }

    /** Adds with OR that a property differs from a value. */
    public <E> S orNotEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return orNotEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property is greater than a value. */
    public S orGreaterThan(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.GREATER, value));
    }

    /** Adds with OR that a property is greater than a value. */
    public <E> S orGreaterThan(Fn<E, ?> getter, @Nullable Object value) {
        return orGreaterThan(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property is at least a value. */
    public S orGreaterThanOrEqualTo(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.GREATER_OR_EQUAL, value));
    }

    /** Adds with OR that a property is at least a value. */
    public <E> S orGreaterThanOrEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return orGreaterThanOrEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property is less than a value. */
    public S orLessThan(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.LESS, value));
    }

    /** Adds with OR that a property is less than a value. */
    public <E> S orLessThan(Fn<E, ?> getter, @Nullable Object value) {
        return orLessThan(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property is at most a value. */
    public S orLessThanOrEqualTo(String property, @Nullable Object value) {
        return add(Term.of(true, property, Operator.LESS_OR_EQUAL, value));
    }

    /** Adds with OR that a property is at most a value. */
    public <E> S orLessThanOrEqualTo(Fn<E, ?> getter, @Nullable Object value) {
        return orLessThanOrEqualTo(PropertyNames.of(getter), value);
    }

    /** Adds with OR that a property is one of some values. No values match no row. */
    public S orIn(String property, @Nullable Iterable<?> values) {
        return add(Term.ofAll(true, property, Operator.IN, values));
    }

    /** Adds with OR that a property is one of some values. No values match no row. */
    public <E> S orIn(Fn<E, ?> getter, @Nullable Iterable<?> values) {
        return orIn(PropertyNames.of(getter), values);
    }

    /** Adds with OR that a property is none of some values. No values match every row. */
    public S orNotIn(String property, @Nullable Iterable<?> values) {
        return add(Term.ofAll(true, property, Operator.NOT_IN, values));
    }

    /** Adds with OR that a property is none of some values. No values match every row. */
    public <E> S orNotIn(Fn<E, ?> getter, @Nullable Iterable<?> values) {
        return orNotIn(PropertyNames.of(getter), values);
    }

    /** Adds with OR that a property lies in a range, ends included. */
    public S orBetween(String property, @Nullable Object low, @Nullable Object high) {
        return add(Term.of(true, property, Operator.BETWEEN, low, high));
    }

    /** Adds with OR that a property lies in a range, ends included. */
    public <E> S orBetween(Fn<E, ?> getter, @Nullable Object low, @Nullable Object high) {
        return orBetween(PropertyNames.of(getter), low, high);
    }

    /** Adds with OR that a property lies outside a range. */
    public S orNotBetween(String property, @Nullable Object low, @Nullable Object high) {
        return add(Term.of(true, property, Operator.NOT_BETWEEN, low, high));
    }

    /** Adds with OR that a property lies outside a range. */
    public <E> S orNotBetween(Fn<E, ?> getter, @Nullable Object low, @Nullable Object high) {
        return orNotBetween(PropertyNames.of(getter), low, high);
    }

    /** Adds with OR that a property matches a pattern. */
    public S orLike(String property, @Nullable String pattern) {
        return add(Term.of(true, property, Operator.LIKE, pattern));
    }

    /** Adds with OR that a property matches a pattern. */
    public <E> S orLike(Fn<E, ?> getter, @Nullable String pattern) {
        return orLike(PropertyNames.of(getter), pattern);
    }

    /** Adds with OR that a property does not match a pattern. */
    public S orNotLike(String property, @Nullable String pattern) {
        return add(Term.of(true, property, Operator.NOT_LIKE, pattern));
    }

    /** Adds with OR that a property does not match a pattern. */
    public <E> S orNotLike(Fn<E, ?> getter, @Nullable String pattern) {
        return orNotLike(PropertyNames.of(getter), pattern);
    }

    /** Adds with AND that a property contains a text, in which {@code %} and {@code _} are no wildcards. */
    public S andContains(String property, @Nullable String text) {
        return add(Term.ofText(false, property, "%", text, "%"));
    }

    /** Adds with AND that a property contains a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S andContains(Fn<E, ?> getter, @Nullable String text) {
        return andContains(PropertyNames.of(getter), text);
    }

    /** Adds with AND that a property starts with a text, in which {@code %} and {@code _} are no wildcards. */
    public S andStartsWith(String property, @Nullable String text) {
        return add(Term.ofText(false, property, "", text, "%"));
    }

    /** Adds with AND that a property starts with a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S andStartsWith(Fn<E, ?> getter, @Nullable String text) {
        return andStartsWith(PropertyNames.of(getter), text);
    }

    /** Adds with AND that a property ends with a text, in which {@code %} and {@code _} are no wildcards. */
    public S andEndsWith(String property, @Nullable String text) {
        return add(Term.ofText(false, property, "%", text, ""));
    }

    /** Adds with AND that a property ends with a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S andEndsWith(Fn<E, ?> getter, @Nullable String text) {
        return andEndsWith(PropertyNames.of(getter), text);
    }

    /** Adds with OR that a property contains a text, in which {@code %} and {@code _} are no wildcards. */
    public S orContains(String property, @Nullable String text) {
        return add(Term.ofText(true, property, "%", text, "%"));
    }

    /** Adds with OR that a property contains a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S orContains(Fn<E, ?> getter, @Nullable String text) {
        return orContains(PropertyNames.of(getter), text);
    }

    /** Adds with OR that a property starts with a text, in which {@code %} and {@code _} are no wildcards. */
    public S orStartsWith(String property, @Nullable String text) {
        return add(Term.ofText(true, property, "", text, "%"));
    }

    /** Adds with OR that a property starts with a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S orStartsWith(Fn<E, ?> getter, @Nullable String text) {
        return orStartsWith(PropertyNames.of(getter), text);
    }

    /** Adds with OR that a property ends with a text, in which {@code %} and {@code _} are no wildcards. */
    public S orEndsWith(String property, @Nullable String text) {
        return add(Term.ofText(true, property, "%", text, ""));
    }

    /** Adds with OR that a property ends with a text, in which {@code %} and {@code _} are no wildcards. */
    public <E> S orEndsWith(Fn<E, ?> getter, @Nullable String text) {
        return orEndsWith(PropertyNames.of(getter), text);
    }
}
