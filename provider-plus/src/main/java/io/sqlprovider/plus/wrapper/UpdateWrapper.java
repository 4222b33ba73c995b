package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.toolkit.SqlInjectionUtils;
import io.sqlprovider.plus.wrapper.internal.Fragments;
import io.sqlprovider.plus.wrapper.internal.OwnSql;
import io.sqlprovider.plus.wrapper.internal.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Conditions and assignments, with columns named in SQL. The names must not come from input.
 *
 * <pre>{@code
 * users.update(new UpdateWrapper<User>().set("email", null).eq("id", id));
 * }</pre>
 *
 * @param <T> the entity
 */
public class UpdateWrapper<T> extends AbstractWrapper<T, String, UpdateWrapper<T>>
        implements Update<UpdateWrapper<T>, String> {
    private static final long serialVersionUID = 1L;

    /** Creates a wrapper with no conditions. */
    public UpdateWrapper() {}

    /** Creates a wrapper in which the properties of an entity are conditions. */
    public UpdateWrapper(@Nullable T entity) {
        super(Parts.forEntity(entity));
    }

    @Override
    public UpdateWrapper<T> set(boolean condition, String column, @Nullable Object value, @Nullable String options) {
        return assign(condition, () -> Fragments.comparison(column(column), "=", value, options));
    }

    @Override
    public UpdateWrapper<T> setSql(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        return assign(condition, () -> OwnSql.unlessBlank(sql, values));
    }

    @Override
    public UpdateWrapper<T> setIncrBy(boolean condition, String column, Number amount) {
        return assign(condition, () -> Fragments.change(column(column), " + ", amount));
    }

    @Override
    public UpdateWrapper<T> setDecrBy(boolean condition, String column, Number amount) {
        return assign(condition, () -> Fragments.change(column(column), " - ", amount));
    }

    /** Makes the wrapper refuse, from now on, a column name that {@link SqlInjectionUtils#check} finds suspect. */
    public UpdateWrapper<T> checkSqlInjection() {
        Parts.of(this).checkColumns();
        return this;
    }

    /** Returns a view that takes getter references. What is added to either wrapper is in both. */
    public LambdaUpdateWrapper<T> lambda() {
        return new LambdaUpdateWrapper<>(Parts.of(this));
    }

    @Override
    protected UpdateWrapper<T> instance() {
        return new UpdateWrapper<>();
    }
}
