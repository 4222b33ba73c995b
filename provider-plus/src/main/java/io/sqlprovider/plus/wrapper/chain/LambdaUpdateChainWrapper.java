package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.LambdaUpdateWrapper;
import io.sqlprovider.plus.wrapper.SFunction;
import io.sqlprovider.plus.wrapper.Update;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LambdaUpdateWrapper} that ends in a call of its mapper.
 *
 * @param <T> the entity
 */
public class LambdaUpdateChainWrapper<T>
        extends AbstractChainWrapper<T, SFunction<T, ?>, LambdaUpdateChainWrapper<T>, LambdaUpdateWrapper<T>>
        implements ChainUpdate<T>, Update<LambdaUpdateChainWrapper<T>, SFunction<T, ?>> {
    private static final long serialVersionUID = 1L;

    /** Creates a chain with no conditions. */
    public LambdaUpdateChainWrapper(BaseMapper<T> mapper) {
        super(mapper, new LambdaUpdateWrapper<>());
    }

    /** Creates a chain that goes on from a wrapper. */
    public LambdaUpdateChainWrapper(BaseMapper<T> mapper, LambdaUpdateWrapper<T> wrapper) {
        super(mapper, wrapper);
    }

    @Override
    public LambdaUpdateChainWrapper<T> set(
            boolean condition, SFunction<T, ?> column, @Nullable Object value, @Nullable String options) {
        wrapperChildren.set(condition, column, value, options);
        return this;
    }

    @Override
    public LambdaUpdateChainWrapper<T> setSql(
            boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        wrapperChildren.setSql(condition, sql, values);
        return this;
    }

    @Override
    public LambdaUpdateChainWrapper<T> setIncrBy(boolean condition, SFunction<T, ?> column, Number amount) {
        wrapperChildren.setIncrBy(condition, column, amount);
        return this;
    }

    @Override
    public LambdaUpdateChainWrapper<T> setDecrBy(boolean condition, SFunction<T, ?> column, Number amount) {
        wrapperChildren.setDecrBy(condition, column, amount);
        return this;
    }
}
