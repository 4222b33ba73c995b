package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Parts;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Conditions and a select list, with columns named by their getters.
 *
 * <pre>{@code
 * users.selectList(new LambdaQueryWrapper<User>().eq(name != null, User::getName, name).ge(User::getAge, 18));
 * }</pre>
 *
 * @param <T> the entity
 */
public class LambdaQueryWrapper<T> extends AbstractLambdaWrapper<T, LambdaQueryWrapper<T>>
        implements Query<LambdaQueryWrapper<T>, T, SFunction<T, ?>> {
    private static final long serialVersionUID = 1L;

    /** Creates a wrapper with no conditions. */
    public LambdaQueryWrapper() {}

    /** Creates a wrapper in which the properties of an entity are conditions. */
    public LambdaQueryWrapper(@Nullable T entity) {
        super(Parts.forEntity(entity));
    }

    /** Creates a wrapper with no conditions, for an entity class. */
    public LambdaQueryWrapper(@Nullable Class<T> entityClass) {
        super(Parts.forClass(entityClass));
    }

    LambdaQueryWrapper(Parts parts) {
        super(parts);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final LambdaQueryWrapper<T> select(SFunction<T, ?> @Nullable ... columns) {
        return Query.super.select(columns);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final LambdaQueryWrapper<T> select(boolean condition, SFunction<T, ?> @Nullable ... columns) {
        return Query.super.select(condition, columns);
    }

    @Override
    public LambdaQueryWrapper<T> select(boolean condition, @Nullable List<SFunction<T, ?>> columns) {
        return selectColumns(condition, columns);
    }

    @Override
    public LambdaQueryWrapper<T> select(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter) {
        return selectFiltered(entityClass, filter);
    }

    @Override
    protected LambdaQueryWrapper<T> instance() {
        return new LambdaQueryWrapper<>();
    }
}
