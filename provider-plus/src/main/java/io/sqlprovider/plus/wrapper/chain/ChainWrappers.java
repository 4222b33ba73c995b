package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import org.jspecify.annotations.Nullable;

/** Makes chain wrappers for a mapper. */
public final class ChainWrappers {
    private ChainWrappers() {}

    /** Returns a chain that reads, with columns named in SQL. */
    public static <T> QueryChainWrapper<T> queryChain(BaseMapper<T> mapper) {
        return new QueryChainWrapper<>(mapper);
    }

    /** Returns a chain that reads, with columns named by their getters. */
    public static <T> LambdaQueryChainWrapper<T> lambdaQueryChain(BaseMapper<T> mapper) {
        return new LambdaQueryChainWrapper<>(mapper);
    }

    /** Returns a chain that reads, in which the properties of an entity are conditions. */
    public static <T> LambdaQueryChainWrapper<T> lambdaQueryChain(BaseMapper<T> mapper, @Nullable T entity) {
        return new LambdaQueryChainWrapper<>(mapper, entity);
    }

    /** Returns a chain that reads, for an entity class. */
    public static <T> LambdaQueryChainWrapper<T> lambdaQueryChain(
            BaseMapper<T> mapper, @Nullable Class<T> entityClass) {
        return new LambdaQueryChainWrapper<>(mapper, entityClass);
    }

    /** Returns a chain that writes, with columns named in SQL. */
    public static <T> UpdateChainWrapper<T> updateChain(BaseMapper<T> mapper) {
        return new UpdateChainWrapper<>(mapper);
    }

    /** Returns a chain that writes, with columns named by their getters. */
    public static <T> LambdaUpdateChainWrapper<T> lambdaUpdateChain(BaseMapper<T> mapper) {
        return new LambdaUpdateChainWrapper<>(mapper);
    }
}
