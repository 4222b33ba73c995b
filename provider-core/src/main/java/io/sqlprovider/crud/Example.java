package io.sqlprovider.crud;

import io.sqlprovider.entity.ColumnNames;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.exception.BindingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conditions, order and columns of a query on one entity, for the methods of {@link CrudMapper}.
 *
 * <!-- example: provider-core/src/test/java/io/sqlprovider/crud/CrudTourTest.java -->
 * <pre>{@code
 * Example example = new Example(Customer.class);
 * example.createCriteria().andEqualTo(Customer::city, "Rome").andLike("fullName", "A%");
 * example.or().andIsNull(Customer::city);
 * example.orderBy(Customer::fullName).desc();
 * List<Customer> matches = customers.selectByExample(example);
 * }</pre>
 *
 * <p>Conditions come in groups, each in its own parentheses. A read drops a condition whose value is null. An example is
 * not thread-safe while it is being changed.
 *
 * <p>A method that takes a getter throws {@link BindingException} if it is given a lambda in place of a method reference.
 * The mapper call throws it, before any SQL is sent, if the example is of another entity or names an unknown property.
 * An update or delete also throws it for a condition whose value is null, and for an example with no condition, unless
 * that came from {@link #allRows}. Under Spring, the call's exception is the cause of a {@code ProviderSystemException}.
 */
public class Example implements IDynamicTableName {
    private final Class<?> entityClass;
    private final boolean exists;
    private final boolean notNull;
    private final List<Criteria> groups = new ArrayList<>();
    private final List<Criteria> created = new ArrayList<>();
    final List<String> selected = new ArrayList<>();
    final List<String> excluded = new ArrayList<>();
    final ExampleOrder order;

    @Nullable
    String countProperty;

    boolean allRows;

    private @Nullable String tableName;
    private boolean distinct;
    private boolean forUpdate;

    /** Creates an example with no conditions. */
    public Example(Class<?> entityClass) {
        this(entityClass, true);
    }

    /**
     * Creates an example with no conditions.
     *
     * @param exists whether an unknown property is an error. If not, its condition is treated like one with a null.
     */
    public Example(Class<?> entityClass, boolean exists) {
        this(entityClass, exists, false);
    }

    /**
     * Creates an example with no conditions.
     *
     * @param exists whether an unknown property is an error. If not, its condition is treated like one with a null.
     * @param notNull whether a null value is an error at once, for reads too
     */
    public Example(Class<?> entityClass, boolean exists, boolean notNull) {
        this.entityClass = Objects.requireNonNull(entityClass, "entityClass");
        this.order = new ExampleOrder(entityClass);
        this.exists = exists;
        this.notNull = notNull;
    }

    /** Returns an example with which an update or delete may reach every row. */
    public static Example allRows(Class<?> entityClass) {
        Example example = new Example(entityClass);
        example.allRows = true;
        return example;
    }

    /** Returns whether this came from {@link #allRows}. */
    public boolean isAllRows() {
        return allRows;
    }

    /** Starts an example that is written as one expression. */
    public static Builder builder(Class<?> entityClass) {
        return new Builder(entityClass);
    }

    /** Returns a new group. The first counts at once, and a later one when it is passed to {@code and} or {@code or}. */
    public Criteria createCriteria() {
        return adopt(newCriteria());
    }

    Criteria newCriteria() {
        return new Criteria(this);
    }

    final <C extends Criteria> C adopt(C criteria) {
        if (groups.isEmpty()) {
            groups.add(criteria);
            return criteria;
        }
        return remember(criteria);
    }

    final <C extends Criteria> C remember(C criteria) {
        created.add(criteria);
        return criteria;
    }

    /** Whether a group was created and filled, but never joined to the others. */
    final boolean hasForgottenGroup() {
        return created.stream().anyMatch(group -> !group.criteria.isEmpty() && !groups.contains(group));
    }

    /** Adds a new group with AND. */
    public Criteria and() {
        Criteria criteria = newCriteria();
        and(criteria);
        return criteria;
    }

    /** Adds a group with AND. */
    public void and(Criteria criteria) {
        criteria.or = false;
        groups.add(criteria);
    }

    /** Adds a new group with OR. */
    public Criteria or() {
        Criteria criteria = newCriteria();
        or(criteria);
        return criteria;
    }

    /** Adds a group with OR. */
    public void or(Criteria criteria) {
        criteria.or = true;
        groups.add(criteria);
    }

    /** Returns the groups. A change to the list changes the example. */
    public List<Criteria> getOredCriteria() {
        return groups;
    }

    /** Removes the conditions, the order and {@code distinct}. */
    public void clear() {
        groups.clear();
        created.clear();
        order.replace(null);
        distinct = false;
    }

    /** Sorts by a property, after those named before. */
    public OrderBy orderBy(String property) {
        return new OrderBy(this).orderBy(property);
    }

    /** Sorts by a property, after those named before. */
    public <E> OrderBy orderBy(Fn<E, ?> getter) {
        return orderBy(PropertyNames.of(getter));
    }

    /**
     * Returns the order as SQL, or null. The keys from {@link #orderBy(String)} are named by {@link
     * ColumnNames}. Passed back to {@link #setOrderByClause}, they sort by their properties under any settings.
     */
    public @Nullable String getOrderByClause() {
        return order.text();
    }

    /** Sorts by SQL, in place of the order so far; null clears it. The text is sent as it is: never pass a user's input. */
    public void setOrderByClause(@Nullable String sql) {
        order.replace(sql);
    }

    /** Reads only these properties. With none, or null, all are read. */
    public Example selectProperties(String @Nullable ... properties) {
        if (properties != null) {
            Collections.addAll(selected, properties);
        }
        return this;
    }

    /** Reads only these properties. */
    @SafeVarargs
    public final <E> Example select(Fn<E, ?>... getters) {
        for (Fn<E, ?> getter : getters) {
            selected.add(PropertyNames.of(getter));
        }
        return this;
    }

    /** Reads all properties but these, unless some are selected. */
    public Example excludeProperties(String @Nullable ... properties) {
        if (properties != null) {
            Collections.addAll(excluded, properties);
        }
        return this;
    }

    /** Reads all properties but these, unless some are selected. */
    @SafeVarargs
    public final <E> Example exclude(Fn<E, ?>... getters) {
        for (Fn<E, ?> getter : getters) {
            excluded.add(PropertyNames.of(getter));
        }
        return this;
    }

    /** Makes a count one of this property's values that are not null, or of its distinct values. */
    public void setCountProperty(String property) {
        countProperty = property;
    }

    /** Returns the columns that are read, or null for all. {@link ColumnNames} names them. */
    public @Nullable Set<String> getSelectColumns() {
        if (selected.isEmpty() && excluded.isEmpty()) {
            return null;
        }
        ColumnNames names = ColumnNames.of(entityClass);
        Set<String> columns = new LinkedHashSet<>();
        (selected.isEmpty() ? names.properties() : selected).forEach(property -> columns.add(names.column(property)));
        if (selected.isEmpty()) {
            excluded.forEach(property -> columns.remove(names.column(property)));
        }
        return Collections.unmodifiableSet(columns);
    }

    /** Returns the column that is counted, or null. {@link ColumnNames} names it. */
    public @Nullable String getCountColumn() {
        return countProperty == null ? null : ColumnNames.of(entityClass).column(countProperty);
    }

    /** Returns whether equal rows are read once. */
    public boolean isDistinct() {
        return distinct;
    }

    /** Sets whether equal rows are read once. */
    public void setDistinct(boolean distinct) {
        this.distinct = distinct;
    }

    /** Returns whether the rows read are locked. */
    public boolean isForUpdate() {
        return forUpdate;
    }

    /** Sets whether the rows read are locked until the transaction ends. SQLite has no row locks, and ignores it. */
    public void setForUpdate(boolean forUpdate) {
        this.forUpdate = forUpdate;
    }

    /** Uses another table with the entity's columns. Anything but a name, with or without a schema, is refused. */
    public void setTableName(@Nullable String tableName) {
        this.tableName = tableName;
    }

    @Override
    public @Nullable String getDynamicTableName() {
        return tableName;
    }

    /** Returns the entity class. */
    public Class<?> getEntityClass() {
        return entityClass;
    }

    final boolean requiresKnownProperties() {
        return exists;
    }

    /** One group of an example's conditions. */
    public static class Criteria extends ExampleConditions {
        boolean or;

        Criteria(Example owner) {
            super(owner);
        }

        @Override
        final Criteria self() {
            return this;
        }

        @Override
        final Criteria add(Term term) {
            if (owner.notNull && term.values() == null) {
                throw new BindingException("The value for property '" + term.subject() + "' of "
                        + owner.entityClass.getName() + " is null, and this example was created with notNull.");
            }
            return super.add(term);
        }

        /** Returns {@code and} or {@code or}: how this group joins those before it. */
        public String getAndOr() {
            return or ? "or" : "and";
        }

        /** Sets how this group joins those before it: {@code and} or {@code or}. */
        public void setAndOr(String andOr) {
            or = andOr.strip().equalsIgnoreCase("or");
            if (!or && !andOr.strip().equalsIgnoreCase("and")) {
                throw new BindingException("Groups are joined with 'and' or with 'or'.");
            }
        }
    }

    /** One condition, for the application's own SQL to read. {@link ColumnNames} names its column. */
    public static final class Criterion extends ReadableCondition {
        Criterion(Class<?> entity, Term term) {
            super(entity, term);
        }
    }

    /** Continues an example's order. */
    public static final class OrderBy {
        private final ExampleOrder order;
        private boolean hasDirection;

        private OrderBy(Example example) {
            order = example.order;
        }

        /** Sorts by one more property. */
        public OrderBy orderBy(String property) {
            order.addProperty(property);
            hasDirection = false;
            return this;
        }

        /** Sorts by one more property. */
        public <E> OrderBy orderBy(Fn<E, ?> getter) {
            return orderBy(PropertyNames.of(getter));
        }

        /** Makes the last property ascend. */
        public OrderBy asc() {
            return direct(" ASC");
        }

        /** Makes the last property descend. */
        public OrderBy desc() {
            return direct(" DESC");
        }

        private OrderBy direct(String direction) {
            // As on tk.mybatis, the first direction of a key counts.
            if (!hasDirection) {
                order.addSql(direction);
                hasDirection = true;
            }
            return this;
        }
    }

    /** Builds an example from groups made with {@link Sqls} or {@link WeekendSqls}. */
    public static final class Builder extends ExampleBuilder<Builder> {
        /** See {@link Example#Example(Class)}. */
        public Builder(Class<?> entityClass) {
            this(entityClass, true);
        }

        /** See {@link Example#Example(Class, boolean)}. */
        public Builder(Class<?> entityClass, boolean exists) {
            this(entityClass, exists, false);
        }

        /** See {@link Example#Example(Class, boolean, boolean)}. */
        public Builder(Class<?> entityClass, boolean exists, boolean notNull) {
            super(() -> new Example(entityClass, exists, notNull));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
