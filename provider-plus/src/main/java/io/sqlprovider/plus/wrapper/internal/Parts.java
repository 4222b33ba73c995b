package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.toolkit.MybatisPlusException;
import io.sqlprovider.plus.toolkit.SqlInjectionUtils;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** All that was added to a wrapper. A wrapper shares it with its lambda view and with its chain. */
@SuppressWarnings("serial") // a wrapper is serializable if its entity and its values are
public final class Parts implements Serializable {
    private static final long serialVersionUID = 1L;

    private Clauses clauses = new Clauses();
    private final List<Fragment> assignments = new ArrayList<>();
    private @Nullable Object entity;
    private @Nullable Class<?> entityClass;
    private String alias = Constants.WRAPPER;
    private boolean checksColumns;
    private volatile @Nullable NamedValues named;

    @Nullable
    Fragment select;

    @Nullable
    Fragment first;

    @Nullable
    Fragment comment;

    public static Parts of(PartsHolder wrapper) {
        return wrapper.parts;
    }

    /** Returns a wrapper of the same class, with a copy of the parts. */
    @SuppressWarnings("unchecked") // a clone has the class of its original
    public static <W extends PartsHolder> W copyOf(W wrapper) {
        W copy = (W) ((PartsHolder) wrapper).shallowCopy();
        copy.parts = wrapper.parts.copy();
        return copy;
    }

    public static Parts forEntity(@Nullable Object entity) {
        Parts parts = new Parts();
        parts.entity = entity;
        return parts;
    }

    public static Parts forClass(@Nullable Class<?> entityClass) {
        Parts parts = new Parts();
        parts.entityClass = entityClass;
        return parts;
    }

    public Parts selecting(String[] columns) {
        select = OwnSql.unlessBlank(String.join(",", columns));
        return this;
    }

    public Clauses clauses() {
        return clauses;
    }

    public @Nullable Object entity() {
        return entity;
    }

    public void setEntity(@Nullable Object entity) {
        this.entity = entity;
    }

    public @Nullable Class<?> entityClass() {
        return entityClass == null && entity != null ? entity.getClass() : entityClass;
    }

    public void setEntityClass(@Nullable Class<?> type) {
        entityClass = type == null ? entityClass : type;
    }

    public String alias() {
        return alias;
    }

    public void setAlias(String alias) {
        if (alias == null || !alias.matches("[\\w.\\[\\]]+")) {
            throw new MybatisPlusException(
                    "A wrapper's alias must be the name of a parameter, or a path such as query.wrapper.");
        }
        this.alias = alias;
    }

    public void setSelect(Fragment select) {
        this.select = select;
    }

    public void setFirst(@Nullable Fragment first) {
        this.first = first;
    }

    public void setComment(@Nullable Fragment comment) {
        this.comment = comment;
    }

    public void assign(Fragment assignment) {
        assignments.add(assignment);
    }

    List<Fragment> assignments() {
        return assignments;
    }

    public void checkColumns() {
        checksColumns = true;
    }

    public void checkColumn(String sql) {
        if (checksColumns && SqlInjectionUtils.check(sql)) {
            throw new MybatisPlusException(
                    "A column name in a wrapper looks like an SQL injection, so it was refused.");
        }
    }

    /** Makes these the parts of a group in another wrapper. */
    public void inherit(Parts outer) {
        entityClass = outer.entityClass();
        checksColumns = outer.checksColumns;
    }

    public Clauses asGroup() {
        if (!assignments.isEmpty()) {
            throw new MybatisPlusException(
                    "A group in and(), or(), nested() or not() holds only conditions. Call set() on the outer wrapper.");
        }
        return clauses;
    }

    public Map<String, @Nullable Object> valuesByName() {
        return named().of(this);
    }

    /** Hands over each value with its name in {@link #valuesByName}, in the order of the SQL. */
    public void forEachValue(boolean withAssignments, BiConsumer<String, @Nullable Object> action) {
        valuesByName();
        ValueVisitor.visit(this, withAssignments, value -> action.accept(nameOf(value), current(value)));
    }

    String nameOf(Value value) {
        requirePresent(value);
        return named().nameOf(value);
    }

    private synchronized NamedValues named() {
        NamedValues known = named;
        if (known == null) {
            known = new NamedValues();
            named = known;
        }
        return known;
    }

    /** Returns what is to be bound for a value: the value itself, unless the application can have changed the map. */
    @Nullable
    Object current(Value value) {
        requirePresent(value);
        NamedValues known = named;
        return known == null ? value.value : known.current(value);
    }

    private void requirePresent(Value value) {
        if (value.key != null && !valuesByName().containsKey(value.key)) {
            throw new MybatisPlusException(
                    "A wrapper's SQL names '" + value.key + "', which is not in its getParamNameValuePairs().");
        }
    }

    public void clear() {
        clauses = new Clauses();
        assignments.clear();
        entity = null;
        named = null;
        select = null;
        first = null;
        comment = null;
    }

    private Parts copy() {
        Parts copy = forEntity(entity instanceof Serializable original ? EntityCopy.of(original) : entity);
        NamedValues known = named;
        copy.clauses = clauses.copy();
        copy.assignments.addAll(assignments);
        copy.entityClass = entityClass;
        copy.alias = alias;
        copy.checksColumns = checksColumns;
        copy.named = known == null ? null : known.copy();
        copy.select = select;
        copy.first = first;
        copy.comment = comment;
        return copy;
    }
}
