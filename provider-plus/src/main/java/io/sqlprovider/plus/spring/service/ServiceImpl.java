package io.sqlprovider.plus.spring.service;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.toolkit.SqlHelper;
import org.jspecify.annotations.Nullable;

/**
 * What an application's service class extends. See {@link IService} for an example.
 *
 * @param <M> the mapper
 * @param <T> the entity
 */
public class ServiceImpl<M extends BaseMapper<T>, T> extends CrudRepository<M, T> implements IService<T> {
    /** Creates a service that has no mapper yet. */
    public ServiceImpl() {}

    /** The older name of {@link #getMapperClass}. */
    protected Class<M> currentMapperClass() {
        return getMapperClass();
    }

    /** The older name of {@link #getEntityClass}. */
    protected Class<T> currentModelClass() {
        return getEntityClass();
    }

    /** Returns whether a write reached a row. */
    protected boolean retBool(@Nullable Integer count) {
        return SqlHelper.retBool(count);
    }
}
