package io.sqlprovider.crud;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The steps of {@link Example.Builder}.
 *
 * @param <B> the builder
 */
public abstract class ExampleBuilder<B> {
    private final Supplier<Example> blank;
    private final List<Consumer<Example>> steps = new ArrayList<>();

    ExampleBuilder(Supplier<Example> blank) {
        this.blank = blank;
    }

    abstract B self();

    private B then(Consumer<Example> step) {
        steps.add(step);
        return self();
    }

    /** Returns a new example. */
    public Example build() {
        Example example = blank.get();
        steps.forEach(step -> step.accept(example));
        return example;
    }

    /** Reads only these properties. */
    public B select(String... properties) {
        return then(example -> example.selectProperties(properties));
    }

    /** Reads only these properties, and equal rows once. */
    public B selectDistinct(String... properties) {
        distinct();
        return select(properties);
    }

    /** Reads all properties but these. */
    public B notSelect(String... properties) {
        return then(example -> example.excludeProperties(properties));
    }

    /** Reads equal rows once. */
    public B distinct() {
        return setDistinct(true);
    }

    /** See {@link Example#setDistinct}. */
    public B setDistinct(boolean distinct) {
        return then(example -> example.setDistinct(distinct));
    }

    /** Locks the rows read. */
    public B forUpdate() {
        return setForUpdate(true);
    }

    /** See {@link Example#setForUpdate}. */
    public B setForUpdate(boolean forUpdate) {
        return then(example -> example.setForUpdate(forUpdate));
    }

    /** See {@link Example#setTableName}. */
    public B from(String tableName) {
        return setTableName(tableName);
    }

    /** See {@link Example#setTableName}. */
    public B setTableName(String tableName) {
        return then(example -> example.setTableName(tableName));
    }

    /** Adds a group with AND. */
    public B where(SqlsCriteria group) {
        return andWhere(group);
    }

    /** Adds a group with AND. */
    public B andWhere(SqlsCriteria group) {
        return then(example -> termsOf(group).forEach(example.and()::add));
    }

    /** Adds a group with OR. */
    public B orWhere(SqlsCriteria group) {
        return then(example -> termsOf(group).forEach(example.or()::add));
    }

    private static List<Term> termsOf(SqlsCriteria group) {
        return (group instanceof SqlsCriteria.Source source ? source.toSqls() : (Conditions<?>) group).criteria;
    }

    /** Sorts by these properties, ascending. */
    public B orderBy(String... properties) {
        return orderByAsc(properties);
    }

    /** Sorts by these properties, ascending. */
    public B orderByAsc(String... properties) {
        return then(example -> List.of(properties)
                .forEach(property -> example.orderBy(property).asc()));
    }

    /** Sorts by these properties, descending. */
    public B orderByDesc(String... properties) {
        return then(example -> List.of(properties)
                .forEach(property -> example.orderBy(property).desc()));
    }
}
