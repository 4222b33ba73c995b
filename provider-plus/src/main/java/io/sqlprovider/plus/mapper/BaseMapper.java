package io.sqlprovider.plus.mapper;

import static io.sqlprovider.plus.toolkit.Constants.COLL;
import static io.sqlprovider.plus.toolkit.Constants.DEFAULT_BATCH_SIZE;
import static io.sqlprovider.plus.toolkit.Constants.ENTITY;
import static io.sqlprovider.plus.toolkit.Constants.WRAPPER;
import static io.sqlprovider.sql.SqlCommandType.DELETE;
import static io.sqlprovider.sql.SqlCommandType.INSERT;
import static io.sqlprovider.sql.SqlCommandType.SELECT;
import static io.sqlprovider.sql.SqlCommandType.UPDATE;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.exception.TooManyResultsException;
import io.sqlprovider.plus.internal.template.DeleteTemplates;
import io.sqlprovider.plus.internal.template.InsertTemplate;
import io.sqlprovider.plus.internal.template.SelectTemplates;
import io.sqlprovider.plus.internal.template.UpdateTemplates;
import io.sqlprovider.plus.page.IPage;
import io.sqlprovider.plus.wrapper.QueryWrapper;
import io.sqlprovider.plus.wrapper.Wrapper;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.template.Template;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the table of an entity. A mapper that extends it needs no SQL:
 *
 * <pre>{@code
 * public interface BookMapper extends BaseMapper<Book> {}
 *
 * books.selectList(Wrappers.<Book>lambdaQuery().eq(Book::getAuthor, "Austen"));
 * }</pre>
 *
 * <p>A null or empty wrapper means all rows. If the entity has a {@code @TableLogic} column, a delete only sets that, and
 * every method passes over deleted rows. A statement of the mapper's own takes the place of the one with its name.
 *
 * <p>The methods that write a collection send JDBC batches on the caller's connection. If one fails, none of the
 * collection is written. They return one result for each batch.
 *
 * @param <T> the entity
 */
public interface BaseMapper<T> {
    /** Inserts an entity, and sets its key if that is generated. Null properties are left out unless their strategy says otherwise. */
    @Template(type = InsertTemplate.class, command = INSERT)
    int insert(T entity);

    /** Inserts entities in batches of 1,000. */
    default List<BatchResult> insert(Collection<T> entityList) {
        return insert(entityList, DEFAULT_BATCH_SIZE);
    }

    /** Inserts entities in batches. */
    default List<BatchResult> insert(Collection<T> entityList, int batchSize) {
        return new MapperCalls(this).inBatches(entityList, batchSize, (batch, entity) -> batch.insert(entity));
    }

    /** Updates an entity's row if it has one, and else inserts it. Returns whether a row was written. */
    default boolean insertOrUpdate(T entity) {
        Serializable key = new MapperCalls(this).keyOf(entity);
        return (key == null || selectById(key) == null ? insert(entity) : updateById(entity)) > 0;
    }

    /** Updates the entities that have a row and inserts the others, in batches of 1,000. */
    default List<BatchResult> insertOrUpdate(Collection<T> entityList) {
        return insertOrUpdate(entityList, DEFAULT_BATCH_SIZE);
    }

    /** Updates the entities that have a row and inserts the others, in batches. Each entity with a key costs a select. */
    default List<BatchResult> insertOrUpdate(Collection<T> entityList, int batchSize) {
        MapperCalls calls = new MapperCalls(this);
        String selectById = calls.statementId("selectById");
        return insertOrUpdate(
                entityList,
                (session, entity) -> {
                    Serializable key = calls.keyOf(entity);
                    return key == null || session.selectList(selectById, key).isEmpty();
                },
                batchSize);
    }

    /** Inserts the entities that pass a test and updates the others, in batches of 1,000. */
    default List<BatchResult> insertOrUpdate(
            Collection<T> entityList, BiPredicate<BatchSqlSession, T> insertPredicate) {
        return insertOrUpdate(entityList, insertPredicate, DEFAULT_BATCH_SIZE);
    }

    /** Inserts the entities that pass a test and updates the others, in batches. */
    default List<BatchResult> insertOrUpdate(
            Collection<T> entityList, BiPredicate<BatchSqlSession, T> insertPredicate, int batchSize) {
        return new MapperCalls(this).inBatches(entityList, batchSize, (batch, entity) -> {
            if (insertPredicate.test(new BatchSqlSession(batch), entity)) {
                batch.insert(entity);
            } else {
                batch.updateById(entity);
            }
        });
    }

    /** Updates an entity's row. Null properties are left out unless their strategy says otherwise. A stale version counts 0. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateById(@Param(ENTITY) T entity);

    /** Updates the rows of entities, in batches of 1,000. */
    default List<BatchResult> updateById(Collection<T> entityList) {
        return updateById(entityList, DEFAULT_BATCH_SIZE);
    }

    /** Updates the rows of entities, in batches. */
    default List<BatchResult> updateById(Collection<T> entityList, int batchSize) {
        return new MapperCalls(this).inBatches(entityList, batchSize, (batch, entity) -> batch.updateById(entity));
    }

    /** Assigns an entity's properties, and then the wrapper's own assignments, to the rows that match. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int update(@Param(ENTITY) @Nullable T entity, @Param(WRAPPER) @Nullable Wrapper<T> updateWrapper);

    /** Makes a wrapper's assignments to the rows that match. With no entity, nothing is filled and no version is checked. */
    default int update(@Param(WRAPPER) Wrapper<T> updateWrapper) {
        return update(null, updateWrapper);
    }

    /** Deletes an entity's row. Marking it as deleted also writes the fields that are filled on updates. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int deleteById(T entity);

    /** Deletes the row of a key. Marking it as deleted also fills the fields that are filled on updates. */
    default int deleteById(@Nullable Serializable id) {
        return deleteById(id, true);
    }

    /**
     * Deletes the row of a key or of an entity.
     *
     * @param useFill whether marking the row of a key as deleted also fills its fields
     */
    default int deleteById(@Nullable Object obj, boolean useFill) {
        return new MapperCalls(this).deleteById(obj, useFill);
    }

    /** Deletes the rows of keys or of entities. */
    default int deleteByIds(@Param(COLL) Collection<?> idList) {
        return deleteByIds(idList, true);
    }

    /**
     * Deletes the rows of keys or of entities.
     *
     * @param useFill whether marking the rows as deleted also fills their fields
     */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int deleteByIds(@Param(COLL) Collection<?> collections, @Param("useFill") boolean useFill);

    /** The older name of {@link #deleteByIds(Collection)}. */
    default int deleteBatchIds(@Param(COLL) Collection<?> idList) {
        return deleteByIds(idList);
    }

    /** Deletes the rows whose columns have these values. The keys are SQL, and a null value matches SQL's null. */
    default int deleteByMap(@Nullable Map<String, Object> columnMap) {
        return delete(matching(columnMap));
    }

    /** Deletes the rows that match. Nothing is filled. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int delete(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Returns the entity of a key, or null. */
    @Template(type = SelectTemplates.class, command = SELECT)
    @Nullable
    T selectById(@Nullable Serializable id);

    /** Returns the entities of keys, in the database's order. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<T> selectByIds(@Param(COLL) Collection<? extends Serializable> idList);

    /** Hands the entities of keys to a handler. */
    void selectByIds(@Param(COLL) Collection<? extends Serializable> idList, ResultHandler<T> resultHandler);

    /** The older name of {@link #selectByIds(Collection)}. */
    @Template(type = SelectTemplates.class, method = "selectByIds", command = SELECT)
    List<T> selectBatchIds(@Param(COLL) Collection<? extends Serializable> idList);

    /** The older name of {@link #selectByIds(Collection, ResultHandler)}. */
    void selectBatchIds(@Param(COLL) Collection<? extends Serializable> idList, ResultHandler<T> resultHandler);

    /** Returns the entities whose columns have these values. The keys are SQL, and a null value matches SQL's null. */
    default List<T> selectByMap(@Nullable Map<String, Object> columnMap) {
        return selectList(matching(columnMap));
    }

    /** Hands the entities whose columns have these values to a handler. */
    default void selectByMap(@Nullable Map<String, Object> columnMap, ResultHandler<T> resultHandler) {
        selectList(matching(columnMap), resultHandler);
    }

    /**
     * Returns the entity that matches, or null.
     *
     * @throws TooManyResultsException if several match
     */
    default @Nullable T selectOne(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper) {
        return selectOne(queryWrapper, true);
    }

    /**
     * Returns the first entity that matches, or null.
     *
     * @param throwEx whether to throw a {@link TooManyResultsException} if several match
     */
    default @Nullable T selectOne(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, boolean throwEx) {
        List<T> found = selectList(queryWrapper);
        if (throwEx && found.size() > 1) {
            throw new TooManyResultsException(
                    "Expected one result (or null) to be returned by selectOne(), but found: " + found.size());
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** Returns whether any row matches. */
    default boolean exists(@Nullable Wrapper<T> queryWrapper) {
        Long count = selectCount(queryWrapper);
        return count != null && count > 0;
    }

    /** Counts the rows that match, or the wrapper's select list if it has one. It is null only if the wrapper groups no row. */
    @Template(type = SelectTemplates.class, command = SELECT)
    Long selectCount(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Returns the entities that match. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<T> selectList(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Returns the entities that match, within bounds. */
    List<T> selectList(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, RowBounds rowBounds);

    /** Hands the entities that match to a handler. */
    void selectList(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, ResultHandler<T> resultHandler);

    /** Returns one page of the entities that match, and sets the page's total. A null page means all of them. */
    List<T> selectList(@Nullable IPage<T> page, @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Hands one page of the entities that match to a handler. */
    void selectList(
            @Nullable IPage<T> page, @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, ResultHandler<T> resultHandler);

    /** Opens a cursor over the entities that match. The caller closes it. */
    @Template(type = SelectTemplates.class, method = "selectList", command = SELECT)
    Cursor<T> selectWithCursor(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Fills a page with the entities that match, and returns it. */
    default <P extends IPage<T>> P selectPage(P page, @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper) {
        page.setRecords(selectList(page, queryWrapper));
        return page;
    }

    /** Returns the rows that match, each as a map from the labels of its columns that are not null. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<Map<String, Object>> selectMaps(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Hands the rows that match to a handler, as maps. */
    void selectMaps(
            @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, ResultHandler<Map<String, Object>> resultHandler);

    /** Returns one page of the rows that match, as maps, and sets the page's total. */
    List<Map<String, Object>> selectMaps(
            @Nullable IPage<? extends Map<String, Object>> page, @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Hands one page of the rows that match to a handler, as maps. */
    void selectMaps(
            @Nullable IPage<? extends Map<String, Object>> page,
            @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper,
            ResultHandler<Map<String, Object>> resultHandler);

    /** Fills a page with the rows that match, as maps, and returns it. */
    default <P extends IPage<Map<String, Object>>> P selectMapsPage(
            P page, @Param(WRAPPER) @Nullable Wrapper<T> queryWrapper) {
        page.setRecords(selectMaps(page, queryWrapper));
        return page;
    }

    /** Returns the first column of the rows that match, as the driver gives it. */
    @Template(type = SelectTemplates.class, command = SELECT)
    <E> List<E> selectObjs(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper);

    /** Hands the first column of the rows that match to a handler. */
    <E> void selectObjs(@Param(WRAPPER) @Nullable Wrapper<T> queryWrapper, ResultHandler<E> resultHandler);

    private Wrapper<T> matching(@Nullable Map<String, Object> columnMap) {
        return columnMap == null ? new QueryWrapper<>() : new QueryWrapper<T>().allEq(columnMap);
    }
}
