package io.sqlprovider.plus.spring.service;

import io.sqlprovider.compat.logging.Log;
import io.sqlprovider.compat.logging.LogFactory;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.toolkit.Assert;
import io.sqlprovider.plus.wrapper.Wrapper;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;

/**
 * Implements {@link IRepository} on a mapper, which Spring injects.
 *
 * @param <M> the mapper
 * @param <T> the entity
 */
public abstract class CrudRepository<M extends BaseMapper<T>, T> implements IRepository<T> {
    /** A log with the name of the subclass. */
    protected final Log log = LogFactory.getLog(getClass());

    /** The mapper. Spring sets it after the constructor has run. */
    @Autowired
    @SuppressWarnings("NullAway.Init") // injected
    protected M baseMapper;

    private final Class<?> mapperClass = Generics.raw(Generics.argument(getClass(), CrudRepository.class, 0));
    private final Class<?> entityClass = Generics.raw(Generics.argument(getClass(), CrudRepository.class, 1));

    /** Creates a repository that has no mapper yet. */
    protected CrudRepository() {}

    @Override
    public M getBaseMapper() {
        Assert.notNull(
                baseMapper,
                "%s has no mapper yet. Get it from Spring, or set its baseMapper field.",
                getClass().getName());
        return baseMapper;
    }

    @Override
    @SuppressWarnings("unchecked") // it is this class's type argument
    public Class<T> getEntityClass() {
        return (Class<T>) entityClass;
    }

    /** Returns the mapper's interface. */
    @SuppressWarnings("unchecked") // it is this class's type argument
    public Class<M> getMapperClass() {
        return (Class<M>) mapperClass;
    }

    @Override
    public boolean saveOrUpdate(@Nullable T entity) {
        return entity != null && getBaseMapper().insertOrUpdate(entity);
    }

    @Override
    @Transactional(rollbackFor = Exception.class)
    public boolean saveBatch(@Nullable Collection<T> entities, int batchSize) {
        return inBatches(entities, batchSize, getBaseMapper()::insert);
    }

    @Override
    @Transactional(rollbackFor = Exception.class)
    public boolean saveOrUpdateBatch(@Nullable Collection<T> entities, int batchSize) {
        return inBatches(entities, batchSize, getBaseMapper()::insertOrUpdate);
    }

    @Override
    @Transactional(rollbackFor = Exception.class)
    public boolean updateBatchById(@Nullable Collection<T> entities, int batchSize) {
        return inBatches(entities, batchSize, getBaseMapper()::updateById);
    }

    private boolean inBatches(@Nullable Collection<T> entities, int batchSize, ObjIntConsumer<Collection<T>> write) {
        Assert.isTrue(batchSize > 0, "The batch size must be at least 1.");
        if (entities == null || entities.isEmpty()) {
            return false;
        }
        write.accept(entities, batchSize);
        return true;
    }

    @Override
    public @Nullable T getOne(@Nullable Wrapper<T> wrapper, boolean onlyOne) {
        return getBaseMapper().selectOne(wrapper, onlyOne);
    }

    @Override
    public Optional<T> getOneOpt(@Nullable Wrapper<T> wrapper, boolean onlyOne) {
        return Optional.ofNullable(getBaseMapper().selectOne(wrapper, onlyOne));
    }

    @Override
    public @Nullable Map<String, Object> getMap(@Nullable Wrapper<T> wrapper) {
        return firstOf(getBaseMapper().selectMaps(wrapper));
    }

    @Override
    public <V> @Nullable V getObj(@Nullable Wrapper<T> wrapper, Function<? super Object, V> convert) {
        return firstOf(listObjs(wrapper, convert));
    }

    private <E> @Nullable E firstOf(List<E> results) {
        if (results.size() > 1) {
            log.warn("One result was asked for, and the query gave " + results.size() + ". The first is used.");
        }
        return results.isEmpty() ? null : results.get(0);
    }
}
