package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.toolkit.SqlInjectionUtils;
import io.sqlprovider.plus.wrapper.internal.Parts;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Conditions and a select list, with columns named in SQL. The names must not come from input.
 *
 * <pre>{@code
 * users.selectList(new QueryWrapper<User>().ge("age", 18).orderByAsc("last_name"));
 * }</pre>
 *
 * @param <T> the entity
 */
public class QueryWrapper<T> extends AbstractWrapper<T, String, QueryWrapper<T>>
        implements Query<QueryWrapper<T>, T, String> {
    private static final long serialVersionUID = 1L;

    /** Creates a wrapper with no conditions. */
    public QueryWrapper() {}

    /** Creates a wrapper in which the properties of an entity are conditions. */
    public QueryWrapper(@Nullable T entity) {
        super(Parts.forEntity(entity));
    }

    /** Creates a wrapper with no conditions, for an entity class. */
    public QueryWrapper(@Nullable Class<T> entityClass) {
        super(Parts.forClass(entityClass));
    }

    /** Creates a wrapper that selects these columns, and in which the properties of an entity are conditions. */
    public QueryWrapper(@Nullable T entity, String... columns) {
        super(Parts.forEntity(entity).selecting(columns));
    }

    @Override
    public QueryWrapper<T> select(boolean condition, @Nullable List<String> columns) {
        return selectColumns(condition, columns);
    }

    @Override
    public QueryWrapper<T> select(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter) {
        return selectFiltered(entityClass, filter);
    }

    /** Makes the wrapper refuse, from now on, a column name that {@link SqlInjectionUtils#check} finds suspect. */
    public QueryWrapper<T> checkSqlInjection() {
        Parts.of(this).checkColumns();
        return this;
    }

    /** Returns a view that takes getter references. What is added to either wrapper is in both. */
    public LambdaQueryWrapper<T> lambda() {
        return new LambdaQueryWrapper<>(Parts.of(this));
    }

    @Override
    protected QueryWrapper<T> instance() {
        return new QueryWrapper<>();
    }
}
