package io.sqlprovider.plus.spring.service;

import io.sqlprovider.plus.toolkit.SqlHelper;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.annotation.Transactional;

/**
 * What an application's service interface extends. {@link ServiceImpl} implements it.
 *
 * <pre>{@code
 * interface UserService extends IService<User> {}
 *
 * class DefaultUserService extends ServiceImpl<UserMapper, User> implements UserService {}
 * }</pre>
 *
 * @param <T> the entity
 */
public interface IService<T> extends IRepository<T> {
    /** Calls {@link #saveBatch(Collection, int)} with the default size. */
    @Transactional(rollbackFor = Exception.class)
    default boolean saveBatch(@Nullable Collection<T> entities) {
        return saveBatch(entities, DEFAULT_BATCH_SIZE);
    }

    /** Calls {@link #saveOrUpdateBatch(Collection, int)} with the default size. */
    @Transactional(rollbackFor = Exception.class)
    default boolean saveOrUpdateBatch(@Nullable Collection<T> entities) {
        return saveOrUpdateBatch(entities, DEFAULT_BATCH_SIZE);
    }

    /** Calls {@link #updateBatchById(Collection, int)} with the default size. */
    @Transactional(rollbackFor = Exception.class)
    default boolean updateBatchById(@Nullable Collection<T> entities) {
        return updateBatchById(entities, DEFAULT_BATCH_SIZE);
    }

    /** Deletes the rows of these keys or entities. It does not call {@link #removeByIds}, whose override may call this. */
    @Transactional(rollbackFor = Exception.class)
    default boolean removeBatchByIds(@Nullable Collection<?> ids) {
        return removeBatchByIds(ids, true);
    }

    /** Does the same, with {@code useFill} as for {@link #removeByIds(Collection, boolean)}. */
    default boolean removeBatchByIds(@Nullable Collection<?> ids, boolean useFill) {
        return ids != null
                && !ids.isEmpty()
                && SqlHelper.retBool(getBaseMapper().deleteByIds(ids, useFill));
    }

    /** Does what {@link #removeBatchByIds(Collection)} does. The size has no effect. */
    default boolean removeBatchByIds(@Nullable Collection<?> ids, int batchSize) {
        return removeBatchByIds(ids, true);
    }

    /** Does what {@link #removeBatchByIds(Collection, boolean)} does. The size has no effect. */
    default boolean removeBatchByIds(@Nullable Collection<?> ids, int batchSize, boolean useFill) {
        return removeBatchByIds(ids, useFill);
    }
}
