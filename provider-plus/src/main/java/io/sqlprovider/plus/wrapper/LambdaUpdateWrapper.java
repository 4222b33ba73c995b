package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Fragments;
import io.sqlprovider.plus.wrapper.internal.OwnSql;
import io.sqlprovider.plus.wrapper.internal.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Conditions and assignments, with columns named by their getters.
 *
 * <pre>{@code
 * users.update(new LambdaUpdateWrapper<User>().set(User::getEmail, null).eq(User::getId, id));
 * }</pre>
 *
 * @param <T> the entity
 */
public class LambdaUpdateWrapper<T> extends AbstractLambdaWrapper<T, LambdaUpdateWrapper<T>>
        implements Update<LambdaUpdateWrapper<T>, SFunction<T, ?>> {
    private static final long serialVersionUID = 1L;

    /** Creates a wrapper with no conditions. */
    public LambdaUpdateWrapper() {}

    /** Creates a wrapper in which the properties of an entity are conditions. */
    public LambdaUpdateWrapper(@Nullable T entity) {
        super(Parts.forEntity(entity));
    }

    /** Creates a wrapper with no conditions, for an entity class. */
    public LambdaUpdateWrapper(@Nullable Class<T> entityClass) {
        super(Parts.forClass(entityClass));
    }

    LambdaUpdateWrapper(Parts parts) {
        super(parts);
    }

    @Override
    public LambdaUpdateWrapper<T> set(
            boolean condition, SFunction<T, ?> column, @Nullable Object value, @Nullable String options) {
        return assign(condition, () -> Fragments.comparison(column(column), "=", value, options));
    }

    @Override
    public LambdaUpdateWrapper<T> setSql(
            boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        return assign(condition, () -> OwnSql.unlessBlank(sql, values));
    }

    @Override
    public LambdaUpdateWrapper<T> setIncrBy(boolean condition, SFunction<T, ?> column, Number amount) {
        return assign(condition, () -> Fragments.change(column(column), " + ", amount));
    }

    @Override
    public LambdaUpdateWrapper<T> setDecrBy(boolean condition, SFunction<T, ?> column, Number amount) {
        return assign(condition, () -> Fragments.change(column(column), " - ", amount));
    }

    @Override
    protected LambdaUpdateWrapper<T> instance() {
        return new LambdaUpdateWrapper<>();
    }
}
