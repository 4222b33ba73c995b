package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.LambdaQueryWrapper;
import io.sqlprovider.plus.wrapper.Query;
import io.sqlprovider.plus.wrapper.SFunction;
import io.sqlprovider.plus.wrapper.TableFieldInfo;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LambdaQueryWrapper} that ends in a call of its mapper.
 *
 * @param <T> the entity
 */
public class LambdaQueryChainWrapper<T>
        extends AbstractChainWrapper<T, SFunction<T, ?>, LambdaQueryChainWrapper<T>, LambdaQueryWrapper<T>>
        implements ChainQuery<T>, Query<LambdaQueryChainWrapper<T>, T, SFunction<T, ?>> {
    private static final long serialVersionUID = 1L;

    /** Creates a chain with no conditions. */
    public LambdaQueryChainWrapper(BaseMapper<T> mapper) {
        super(mapper, new LambdaQueryWrapper<>());
    }

    /** Creates a chain in which the properties of an entity are conditions. */
    public LambdaQueryChainWrapper(BaseMapper<T> mapper, @Nullable T entity) {
        super(mapper, new LambdaQueryWrapper<>(entity));
    }

    /** Creates a chain with no conditions, for an entity class. */
    public LambdaQueryChainWrapper(BaseMapper<T> mapper, @Nullable Class<T> entityClass) {
        super(mapper, new LambdaQueryWrapper<>(entityClass));
    }

    /** Creates a chain that goes on from a wrapper. */
    public LambdaQueryChainWrapper(BaseMapper<T> mapper, LambdaQueryWrapper<T> wrapper) {
        super(mapper, wrapper);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final LambdaQueryChainWrapper<T> select(SFunction<T, ?> @Nullable ... columns) {
        return Query.super.select(columns);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final LambdaQueryChainWrapper<T> select(boolean condition, SFunction<T, ?> @Nullable ... columns) {
        return Query.super.select(condition, columns);
    }

    @Override
    public LambdaQueryChainWrapper<T> select(boolean condition, @Nullable List<SFunction<T, ?>> columns) {
        wrapperChildren.select(condition, columns);
        return this;
    }

    @Override
    public LambdaQueryChainWrapper<T> select(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter) {
        wrapperChildren.select(entityClass, filter);
        return this;
    }
}
