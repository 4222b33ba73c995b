package io.sqlprovider.plus.spring.service;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.page.IPage;
import io.sqlprovider.plus.toolkit.Assert;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.toolkit.SqlHelper;
import io.sqlprovider.plus.wrapper.Wrapper;
import io.sqlprovider.plus.wrapper.Wrappers;
import io.sqlprovider.plus.wrapper.chain.LambdaQueryChainWrapper;
import io.sqlprovider.plus.wrapper.chain.LambdaUpdateChainWrapper;
import io.sqlprovider.plus.wrapper.chain.QueryChainWrapper;
import io.sqlprovider.plus.wrapper.chain.UpdateChainWrapper;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A mapper's methods under the names that services use. A write returns whether it reached a row, and a null wrapper
 * means all rows. {@link CrudRepository} implements this.
 *
 * @param <T> the entity
 */
public interface IRepository<T> {
    /** How many rows a batch method sends at a time, unless it is told. */
    int DEFAULT_BATCH_SIZE = Constants.DEFAULT_BATCH_SIZE;

    /** Returns the mapper. */
    BaseMapper<T> getBaseMapper();

    /** Returns the entity's class. */
    Class<T> getEntityClass();

    /** Inserts an entity. */
    default boolean save(T entity) {
        return SqlHelper.retBool(getBaseMapper().insert(entity));
    }

    /** Updates an entity if its key has a row, and else inserts it. */
    boolean saveOrUpdate(@Nullable T entity);

    /** Updates the rows that a wrapper matches. If there are none, it does what {@link #saveOrUpdate(Object)} does. */
    default boolean saveOrUpdate(T entity, @Nullable Wrapper<T> wrapper) {
        return update(entity, wrapper) || saveOrUpdate(entity);
    }

    /** Inserts entities in JDBC batches, all or nothing. Returns false only if there are none. */
    boolean saveBatch(@Nullable Collection<T> entities, int batchSize);

    /** Updates or inserts entities in JDBC batches, all or nothing. Returns false only if there are none. */
    boolean saveOrUpdateBatch(@Nullable Collection<T> entities, int batchSize);

    /** Updates entities by their keys in JDBC batches, all or nothing. Returns false only if there are none. */
    boolean updateBatchById(@Nullable Collection<T> entities, int batchSize);

    /** Updates an entity by its key. */
    default boolean updateById(T entity) {
        return SqlHelper.retBool(getBaseMapper().updateById(entity));
    }

    /** Applies a wrapper's assignments to the rows that it matches. */
    default boolean update(@Nullable Wrapper<T> wrapper) {
        return update(null, wrapper);
    }

    /** Applies an entity's properties, and then a wrapper's assignments, to the rows that the wrapper matches. */
    default boolean update(@Nullable T entity, @Nullable Wrapper<T> wrapper) {
        return SqlHelper.retBool(getBaseMapper().update(entity, wrapper));
    }

    /** Deletes the row with this key. */
    default boolean removeById(Serializable id) {
        return SqlHelper.retBool(getBaseMapper().deleteById(id));
    }

    /** Deletes the row with this key. With {@code useFill}, a logical delete also fills the properties that an update fills. */
    default boolean removeById(Serializable id, boolean useFill) {
        return SqlHelper.retBool(getBaseMapper().deleteById(id, useFill));
    }

    /** Deletes an entity's row. */
    default boolean removeById(T entity) {
        return SqlHelper.retBool(getBaseMapper().deleteById(entity));
    }

    /** Deletes the rows of these keys or entities. */
    default boolean removeByIds(@Nullable Collection<?> ids) {
        return ids != null
                && !ids.isEmpty()
                && SqlHelper.retBool(getBaseMapper().deleteByIds(ids));
    }

    /** Does the same, with {@code useFill} as for {@link #removeById(Serializable, boolean)}. */
    default boolean removeByIds(@Nullable Collection<?> ids, boolean useFill) {
        return ids != null
                && !ids.isEmpty()
                && SqlHelper.retBool(getBaseMapper().deleteByIds(ids, useFill));
    }

    /** Deletes the rows whose columns have these values. An empty map is refused. */
    default boolean removeByMap(Map<String, Object> columns) {
        Assert.notEmpty(columns, "Nothing was deleted: removeByMap was given no columns.");
        return SqlHelper.retBool(getBaseMapper().deleteByMap(columns));
    }

    /** Deletes the matching rows. */
    default boolean remove(@Nullable Wrapper<T> wrapper) {
        return SqlHelper.retBool(getBaseMapper().delete(wrapper));
    }

    /** Returns the entity with this key, or null. */
    default @Nullable T getById(Serializable id) {
        return getBaseMapper().selectById(id);
    }

    /** Returns the entity with this key, if there is one. */
    default Optional<T> getOptById(Serializable id) {
        return Optional.ofNullable(getBaseMapper().selectById(id));
    }

    /** Returns the matching entity, or null. Throws if there are several. */
    default @Nullable T getOne(@Nullable Wrapper<T> wrapper) {
        return getOne(wrapper, true);
    }

    /** Returns the first matching entity, or null. With {@code onlyOne}, it throws if there are several. */
    @Nullable
    T getOne(@Nullable Wrapper<T> wrapper, boolean onlyOne);

    /** Returns the matching entity, if there is one. Throws if there are several. */
    default Optional<T> getOneOpt(@Nullable Wrapper<T> wrapper) {
        return getOneOpt(wrapper, true);
    }

    /** Returns the first matching entity, if there is one. With {@code onlyOne}, it throws if there are several. */
    Optional<T> getOneOpt(@Nullable Wrapper<T> wrapper, boolean onlyOne);

    /** Returns the first matching row as a map, or null. */
    @Nullable
    Map<String, Object> getMap(@Nullable Wrapper<T> wrapper);

    /** Returns the first result of {@link #listObjs(Wrapper, Function)}, or null. */
    <V> @Nullable V getObj(@Nullable Wrapper<T> wrapper, Function<? super Object, V> convert);

    /** Returns whether any row matches. */
    default boolean exists(@Nullable Wrapper<T> wrapper) {
        return getBaseMapper().exists(wrapper);
    }

    /** Counts all rows. */
    default long count() {
        return count(Wrappers.emptyWrapper());
    }

    /** Counts the matching rows. */
    default long count(@Nullable Wrapper<T> wrapper) {
        return SqlHelper.retCount(getBaseMapper().selectCount(wrapper));
    }

    /** Returns the entities with these keys. */
    default List<T> listByIds(Collection<? extends Serializable> ids) {
        return getBaseMapper().selectBatchIds(ids);
    }

    /** Returns the entities whose columns have these values. */
    default List<T> listByMap(Map<String, Object> columns) {
        return getBaseMapper().selectByMap(columns);
    }

    /** Returns all entities. */
    default List<T> list() {
        return list(Wrappers.emptyWrapper());
    }

    /** Returns the matching entities. */
    default List<T> list(@Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectList(wrapper);
    }

    /** Returns one page of all entities, in a list. */
    default List<T> list(@Nullable IPage<T> page) {
        return list(page, Wrappers.emptyWrapper());
    }

    /** Returns one page of the matching entities, in a list. */
    default List<T> list(@Nullable IPage<T> page, @Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectList(page, wrapper);
    }

    /** Fills a page from all entities, and returns it. */
    default <E extends IPage<T>> E page(E page) {
        return page(page, Wrappers.emptyWrapper());
    }

    /** Fills a page from the matching entities, and returns it. */
    default <E extends IPage<T>> E page(E page, @Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectPage(page, wrapper);
    }

    /** Returns all rows as maps. */
    default List<Map<String, Object>> listMaps() {
        return listMaps(Wrappers.emptyWrapper());
    }

    /** Returns the matching rows as maps. */
    default List<Map<String, Object>> listMaps(@Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectMaps(wrapper);
    }

    /** Returns one page of all rows as maps, in a list. */
    default List<Map<String, Object>> listMaps(@Nullable IPage<? extends Map<String, Object>> page) {
        return listMaps(page, Wrappers.emptyWrapper());
    }

    /** Returns one page of the matching rows as maps, in a list. */
    default List<Map<String, Object>> listMaps(
            @Nullable IPage<? extends Map<String, Object>> page, @Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectMaps(page, wrapper);
    }

    /** Fills a page from all rows as maps, and returns it. */
    default <E extends IPage<Map<String, Object>>> E pageMaps(E page) {
        return pageMaps(page, Wrappers.emptyWrapper());
    }

    /** Fills a page from the matching rows as maps, and returns it. */
    default <E extends IPage<Map<String, Object>>> E pageMaps(E page, @Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectMapsPage(page, wrapper);
    }

    /** Returns the first column of all rows. */
    default <E> List<E> listObjs() {
        return getBaseMapper().selectObjs(null);
    }

    /** Returns the first column of the matching rows. */
    default <E> List<E> listObjs(@Nullable Wrapper<T> wrapper) {
        return getBaseMapper().selectObjs(wrapper);
    }

    /** Returns the first column of all rows, converted. Nulls are left out. */
    default <V> List<V> listObjs(Function<? super Object, V> convert) {
        return listObjs(Wrappers.emptyWrapper(), convert);
    }

    /** Returns the first column of the matching rows, converted. Nulls are left out. */
    default <V> List<V> listObjs(@Nullable Wrapper<T> wrapper, Function<? super Object, V> convert) {
        return getBaseMapper().selectObjs(wrapper).stream()
                .filter(Objects::nonNull)
                .map(convert)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Starts a query, with columns named in SQL. */
    default QueryChainWrapper<T> query() {
        return new QueryChainWrapper<>(getBaseMapper());
    }

    /** Starts a query, with columns named by their getters. */
    default LambdaQueryChainWrapper<T> lambdaQuery() {
        return new LambdaQueryChainWrapper<>(getBaseMapper(), getEntityClass());
    }

    /** Starts a query in which the properties of an entity are conditions. */
    default LambdaQueryChainWrapper<T> lambdaQuery(@Nullable T entity) {
        return new LambdaQueryChainWrapper<>(getBaseMapper(), entity);
    }

    /** Starts an update or a delete, with columns named in SQL. */
    default UpdateChainWrapper<T> update() {
        return new UpdateChainWrapper<>(getBaseMapper());
    }

    /** Starts an update or a delete, with columns named by their getters. */
    default LambdaUpdateChainWrapper<T> lambdaUpdate() {
        return new LambdaUpdateChainWrapper<>(getBaseMapper());
    }
}
