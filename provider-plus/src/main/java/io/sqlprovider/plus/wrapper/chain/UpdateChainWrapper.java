package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.Update;
import io.sqlprovider.plus.wrapper.UpdateWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A {@link UpdateWrapper} that ends in a call of its mapper.
 *
 * @param <T> the entity
 */
public class UpdateChainWrapper<T> extends AbstractChainWrapper<T, String, UpdateChainWrapper<T>, UpdateWrapper<T>>
        implements ChainUpdate<T>, Update<UpdateChainWrapper<T>, String> {
    private static final long serialVersionUID = 1L;

    /** Creates a chain with no conditions. */
    public UpdateChainWrapper(BaseMapper<T> mapper) {
        super(mapper, new UpdateWrapper<>());
    }

    @Override
    public UpdateChainWrapper<T> set(
            boolean condition, String column, @Nullable Object value, @Nullable String options) {
        wrapperChildren.set(condition, column, value, options);
        return this;
    }

    @Override
    public UpdateChainWrapper<T> setSql(
            boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values) {
        wrapperChildren.setSql(condition, sql, values);
        return this;
    }

    @Override
    public UpdateChainWrapper<T> setIncrBy(boolean condition, String column, Number amount) {
        wrapperChildren.setIncrBy(condition, column, amount);
        return this;
    }

    @Override
    public UpdateChainWrapper<T> setDecrBy(boolean condition, String column, Number amount) {
        wrapperChildren.setDecrBy(condition, column, amount);
        return this;
    }

    /** Returns a view that takes getter references. What is added to either chain is in both. */
    public LambdaUpdateChainWrapper<T> lambda() {
        return new LambdaUpdateChainWrapper<>(getBaseMapper(), wrapperChildren.lambda());
    }
}
