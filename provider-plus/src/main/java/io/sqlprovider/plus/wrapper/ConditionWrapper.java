package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Clauses;
import io.sqlprovider.plus.wrapper.internal.Fragment;
import io.sqlprovider.plus.wrapper.internal.Fragments;
import io.sqlprovider.plus.wrapper.internal.InList;
import io.sqlprovider.plus.wrapper.internal.OwnSql;
import io.sqlprovider.plus.wrapper.internal.Parts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The conditions, grouping and order that plain wrappers and chain wrappers have in common.
 *
 * @param <T> the entity
 * @param <R> what names a column: its SQL, or a reference to a getter
 * @param <Children> the wrapper's own type, which each method returns
 * @param <Param> the wrapper that collects a group's conditions
 */
public abstract class ConditionWrapper<T, R, Children, Param extends AbstractWrapper<T, R, Param>> extends Wrapper<T>
        implements Compare<Children, R>, Func<Children, R>, Join<Children>, Nested<Param, Children> {
    private static final long serialVersionUID = 1L;

    private final @Nullable AbstractWrapper<T, R, Param> behind;

    ConditionWrapper(Parts parts) {
        super(parts);
        this.behind = null;
    }

    /** Creates a front for a plain wrapper. What is added to either is in both. */
    protected ConditionWrapper(AbstractWrapper<T, R, Param> behind) {
        super(Parts.of(behind));
        this.behind = behind;
    }

    /** Returns the plain wrapper that reads column names and makes groups: this one, or the one behind a chain. */
    AbstractWrapper<T, R, Param> plain() {
        return Objects.requireNonNull(behind);
    }

    @SuppressWarnings("unchecked") // a subclass names itself as Children
    final Children self() {
        return (Children) this;
    }

    /** Makes each property of an entity a condition, as far as the property's where-strategy allows. */
    public Children setEntity(@Nullable T entity) {
        Parts.of(this).setEntity(entity);
        return self();
    }

    /** Returns the class that was set, or else that of the entity, or null. */
    @SuppressWarnings("unchecked") // only a T and its class are ever set
    public @Nullable Class<T> getEntityClass() {
        return (Class<T>) Parts.of(this).entityClass();
    }

    /** Names the entity's class, in which getter references are then looked up. A null changes nothing. */
    public Children setEntityClass(@Nullable Class<T> entityClass) {
        Parts.of(this).setEntityClass(entityClass);
        return self();
    }

    @Override
    public Children eq(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " = ", value);
    }

    @Override
    public Children ne(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " <> ", value);
    }

    @Override
    public Children gt(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " > ", value);
    }

    @Override
    public Children ge(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " >= ", value);
    }

    @Override
    public Children lt(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " < ", value);
    }

    @Override
    public Children le(boolean condition, R column, @Nullable Object value) {
        return compare(condition, column, " <= ", value);
    }

    @Override
    public Children eqOrIsNull(boolean condition, R column, @Nullable Object value) {
        return value == null ? isNull(condition, column) : eq(condition, column, value);
    }

    @Override
    public Children like(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " LIKE ", "%" + value + "%") : switchedOff();
    }

    @Override
    public Children notLike(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " NOT LIKE ", "%" + value + "%") : switchedOff();
    }

    @Override
    public Children likeLeft(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " LIKE ", "%" + value) : switchedOff();
    }

    @Override
    public Children notLikeLeft(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " NOT LIKE ", "%" + value) : switchedOff();
    }

    @Override
    public Children likeRight(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " LIKE ", value + "%") : switchedOff();
    }

    @Override
    public Children notLikeRight(boolean condition, R column, @Nullable Object value) {
        return condition ? compare(true, column, " NOT LIKE ", value + "%") : switchedOff();
    }

    @Override
    public Children between(boolean condition, R column, @Nullable Object low, @Nullable Object high) {
        return condition ? add(Fragments.range(name(column), " BETWEEN ", low, high)) : switchedOff();
    }

    @Override
    public Children notBetween(boolean condition, R column, @Nullable Object low, @Nullable Object high) {
        return condition ? add(Fragments.range(name(column), " NOT BETWEEN ", low, high)) : switchedOff();
    }

    @Override
    public <V extends @Nullable Object> Children allEq(
            boolean condition, BiPredicate<R, V> filter, @Nullable Map<R, V> values, boolean nullIsNull) {
        if (!condition) {
            return switchedOff();
        }
        if (values != null) {
            values.forEach((column, value) ->
                    eqOrIsNull(filter.test(column, value) && (value != null || nullIsNull), column, value));
        }
        return self();
    }

    @Override
    public Children isNull(boolean condition, R column) {
        return condition ? add(Fragments.around("", name(column), " IS NULL")) : switchedOff();
    }

    @Override
    public Children isNotNull(boolean condition, R column) {
        return condition ? add(Fragments.around("", name(column), " IS NOT NULL")) : switchedOff();
    }

    @Override
    public Children in(boolean condition, R column, @Nullable Collection<?> values) {
        return condition ? add(new InList(name(column), false, values)) : switchedOff();
    }

    @Override
    public Children notIn(boolean condition, R column, @Nullable Collection<?> values) {
        return condition ? add(new InList(name(column), true, values)) : switchedOff();
    }

    @Override
    public Children eqSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " = ", sql);
    }

    @Override
    public Children gtSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " > ", sql);
    }

    @Override
    public Children geSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " >= ", sql);
    }

    @Override
    public Children ltSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " < ", sql);
    }

    @Override
    public Children leSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " <= ", sql);
    }

    @Override
    public Children inSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " IN ", sql);
    }

    @Override
    public Children notInSql(boolean condition, R column, String sql) {
        return subquery(condition, column, " NOT IN ", sql);
    }

    @Override
    public Children apply(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        return condition ? add(OwnSql.condition(sql, values)) : switchedOff();
    }

    @Override
    public Children exists(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        return condition ? add(Fragments.around("EXISTS (", OwnSql.condition(sql, values), ")")) : switchedOff();
    }

    @Override
    public Children notExists(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        return condition ? add(Fragments.around("NOT EXISTS (", OwnSql.condition(sql, values), ")")) : switchedOff();
    }

    @Override
    public Children and(boolean condition, Consumer<Param> group) {
        return group(condition, Clauses.Grouping.AND, group);
    }

    @Override
    public Children or(boolean condition, Consumer<Param> group) {
        return group(condition, Clauses.Grouping.OR, group);
    }

    @Override
    public Children nested(boolean condition, Consumer<Param> group) {
        return group(condition, Clauses.Grouping.PLAIN, group);
    }

    @Override
    public Children not(boolean condition, Consumer<Param> group) {
        return group(condition, Clauses.Grouping.NOT, group);
    }

    @Override
    public Children or(boolean condition) {
        if (condition) {
            clauses().or();
        }
        return self();
    }

    @Override
    public Children having(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        if (condition) {
            clauses().having(OwnSql.condition(sql, values));
        }
        return self();
    }

    @Override
    public Children last(boolean condition, @Nullable String sql) {
        if (condition) {
            clauses().last(OwnSql.unlessBlank(sql));
        }
        return self();
    }

    @Override
    public Children first(boolean condition, @Nullable String sql) {
        if (condition) {
            Parts.of(this).setFirst(OwnSql.unlessBlank(sql));
        }
        return self();
    }

    @Override
    public Children comment(boolean condition, @Nullable String comment) {
        if (condition) {
            Parts.of(this).setComment(OwnSql.comment(comment));
        }
        return self();
    }

    @Override
    public Children groupBy(boolean condition, @Nullable List<R> columns) {
        if (condition && columns != null) {
            columns.forEach(column -> clauses().groupBy(name(column)));
        }
        return self();
    }

    @Override
    public Children orderBy(boolean condition, boolean ascending, @Nullable List<R> columns) {
        if (condition && columns != null) {
            for (R column : columns) {
                clauses().orderBy(Fragments.around("", name(column), ascending ? " ASC" : " DESC"));
            }
        }
        return self();
    }

    @Override
    public Children func(boolean condition, Consumer<Children> steps) {
        if (!condition) {
            return switchedOff();
        }
        steps.accept(self());
        return self();
    }

    private Children compare(boolean condition, R column, String operator, @Nullable Object value) {
        return condition ? add(Fragments.comparison(name(column), operator, value, null)) : switchedOff();
    }

    private Children subquery(boolean condition, R column, String operator, String sql) {
        return condition ? add(Fragments.subquery(name(column), operator, sql)) : switchedOff();
    }

    private Children group(boolean condition, Clauses.Grouping grouping, Consumer<Param> steps) {
        if (!condition) {
            return switchedOff();
        }
        Param inner = plain().instance();
        Parts.of(inner).inherit(Parts.of(this));
        steps.accept(inner);
        clauses().addGroup(grouping, Parts.of(inner).asGroup());
        return self();
    }

    private Children add(Fragment condition) {
        clauses().add(condition);
        return self();
    }

    private Children switchedOff() {
        clauses().noteSwitchedOff();
        return self();
    }

    private Fragment name(R column) {
        return plain().column(column);
    }

    private Clauses clauses() {
        return Parts.of(this).clauses();
    }
}
