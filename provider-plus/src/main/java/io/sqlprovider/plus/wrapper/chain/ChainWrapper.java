package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.SFunction;
import io.sqlprovider.plus.wrapper.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * A wrapper together with the mapper that it is for.
 *
 * @param <T> the entity
 */
public interface ChainWrapper<T> {
    /** Returns the mapper. */
    BaseMapper<T> getBaseMapper();

    /** Returns the plain wrapper that holds the conditions. */
    Wrapper<T> getWrapper();

    /** Returns the entity's class, or null if it was not given. */
    @Nullable
    Class<T> getEntityClass();

    /** Returns what a function makes of the mapper. */
    default <R extends @Nullable Object> R execute(SFunction<BaseMapper<T>, R> call) {
        return call.apply(getBaseMapper());
    }
}
