package io.sqlprovider.crud;

import io.sqlprovider.entity.ColumnNames;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an example's group has beyond other groups: conditions from SQL text or a whole object, and a way to read them. */
abstract class ExampleConditions extends Conditions<Example.Criteria> {
    final Example owner;

    ExampleConditions(Example owner) {
        this.owner = owner;
    }

    /** Adds SQL with AND. The text is sent as it is: never pass a user's input. */
    public Example.Criteria andCondition(String sql) {
        return add(Term.of(false, sql, Term.Operator.RAW));
    }

    /** Adds SQL such as {@code length(name) >} with AND, and binds a value, or a collection as a list, after it. */
    public Example.Criteria andCondition(String sql, @Nullable Object value) {
        return raw(false, sql, value);
    }

    /** Like {@link #andCondition(String)}, with OR. */
    public Example.Criteria orCondition(String sql) {
        return add(Term.of(true, sql, Term.Operator.RAW));
    }

    /** Like {@link #andCondition(String, Object)}, with OR. */
    public Example.Criteria orCondition(String sql, @Nullable Object value) {
        return raw(true, sql, value);
    }

    private Example.Criteria raw(boolean withOr, String sql, @Nullable Object value) {
        return add(
                value instanceof Collection<?> values
                        ? Term.ofAll(withOr, sql, Term.Operator.RAW_LIST, values)
                        : new Term(withOr, sql, Term.Operator.RAW, Collections.singletonList(value)));
    }

    /** Adds with AND that each column equals its namesake in a bean, record or map, where that is not null. */
    public Example.Criteria andEqualTo(@Nullable Object values) {
        return addLike(false, values, false);
    }

    /** Like {@link #andEqualTo(Object)}, but a null asks for {@code IS NULL}. */
    public Example.Criteria andAllEqualTo(@Nullable Object values) {
        return addLike(false, values, true);
    }

    /** Like {@link #andEqualTo(Object)}, with OR. */
    public Example.Criteria orEqualTo(@Nullable Object values) {
        return addLike(true, values, false);
    }

    /** Like {@link #andAllEqualTo}, with OR. */
    public Example.Criteria orAllEqualTo(@Nullable Object values) {
        return addLike(true, values, true);
    }

    private Example.Criteria addLike(boolean withOr, @Nullable Object values, boolean matchNulls) {
        criteria.addAll(ForeignObjects.equalities(withOr, values, matchNulls));
        return self();
    }

    /** Returns whether a read would use any condition of this group. */
    public boolean isValid() {
        return criteria.stream().anyMatch(this::isUsed);
    }

    /** Returns the conditions that a read would use. The list cannot be changed. */
    public List<Example.Criterion> getCriteria() {
        return criteria.stream()
                .filter(this::isUsed)
                .map(term -> new Example.Criterion(owner.getEntityClass(), term))
                .toList();
    }

    /** The same as {@link #getCriteria()}. */
    public List<Example.Criterion> getAllCriteria() {
        return getCriteria();
    }

    private boolean isUsed(Term term) {
        boolean mayBeNoColumn = !term.operator().isRaw()
                && (!owner.requiresKnownProperties() || term.operator().isFromObject());
        return term.values() != null
                && (!mayBeNoColumn || ColumnNames.of(owner.getEntityClass()).has(term.subject()));
    }
}
