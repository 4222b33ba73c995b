package io.sqlprovider.crud;

import static io.sqlprovider.sql.SqlCommandType.DELETE;
import static io.sqlprovider.sql.SqlCommandType.INSERT;
import static io.sqlprovider.sql.SqlCommandType.SELECT;
import static io.sqlprovider.sql.SqlCommandType.UPDATE;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.template.Template;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one entity's table, with no SQL of your own. Extend it with the entity as the type argument.
 *
 * <!-- example: provider-core/src/test/java/io/sqlprovider/crud/CrudTourTest.java -->
 * <pre>{@code
 * @Table(name = "customer")
 * record Customer(
 *         @Id @GeneratedValue Long id,
 *         String fullName,
 *         String city,
 *         @Version Integer version) {}
 *
 * interface CustomerMapper extends CrudMapper<Customer> {}
 * // ...
 * Customer ann = customers.insertAndGet(new Customer(null, "Ann Lee", "Rome", null));
 * Customer found = customers.selectByPrimaryKey(ann.id());
 * }</pre>
 *
 * <p>A <em>probe</em> is an entity used as a condition: each property that is not null must equal its column. A
 * <em>key</em> is the value of the one {@code @Id}, or an entity, map or other object with a property for each. An
 * <em>example</em> is an {@link Example}, or an example class written by MyBatis Generator.
 *
 * <p>The methods throw:
 *
 * <ul>
 *   <li>{@link io.sqlprovider.exception.BindingException}, before any SQL is sent, if an argument cannot be used. An
 *       update or delete does so if it has no condition, or if its key or a value of its example is null.
 *   <li>{@link io.sqlprovider.exception.VersionConflictException} if an entity is written whose version is out of date.
 *   <li>{@link io.sqlprovider.exception.TooManyResultsException} if several rows match where one is returned.
 *   <li>{@link io.sqlprovider.exception.PersistenceException}, the superclass of these, if the database fails.
 * </ul>
 *
 * <p>A mapper that is a Spring bean throws a {@code DataAccessException} in their place: an
 * {@code OptimisticLockingFailureException} for a version conflict, the likes of {@code DuplicateKeyException} for a
 * failure of the database, and otherwise a {@code ProviderSystemException}.
 *
 * @param <T> the entity
 */
public interface CrudMapper<T> extends InsertListMapper<T> {
    /** Returns the rows that match a probe. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<T> select(@Nullable T probe);

    /** Returns every row. */
    @Template(type = SelectTemplates.class, method = "select", command = SELECT)
    List<T> selectAll();

    /** Returns the row that matches a probe, or null. It throws if several do. */
    @Template(type = SelectTemplates.class, method = "select", command = SELECT)
    @Nullable
    T selectOne(@Nullable T probe);

    /** Counts the rows that match a probe. */
    @Template(type = SelectTemplates.class, command = SELECT)
    int selectCount(@Nullable T probe);

    /** Returns a range of the rows that match a probe. */
    @Template(type = SelectTemplates.class, method = "select", command = SELECT)
    List<T> selectByRowBounds(@Nullable T probe, RowBounds rowBounds);

    /** Returns the row with a key, or null. */
    @Template(type = SelectTemplates.class, command = SELECT)
    @Nullable
    T selectByPrimaryKey(@Nullable Object key);

    /** Returns whether a row has a key. */
    @Template(type = SelectTemplates.class, command = SELECT)
    boolean existsWithPrimaryKey(@Nullable Object key);

    /** Returns the rows with any number of keys, each once, in no particular order. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<T> selectByIdList(Collection<?> keys);

    /** Returns the rows that match an example. */
    @Template(type = SelectTemplates.class, command = SELECT)
    List<T> selectByExample(@Nullable Object example);

    /** Returns the row that matches an example, or null. It throws if several do. */
    @Template(type = SelectTemplates.class, method = "selectByExample", command = SELECT)
    @Nullable
    T selectOneByExample(@Nullable Object example);

    /** Counts the rows that match an example. */
    @Template(type = SelectTemplates.class, command = SELECT)
    int selectCountByExample(@Nullable Object example);

    /** Returns a range of the rows that match an example. */
    @Template(type = SelectTemplates.class, method = "selectByExample", command = SELECT)
    List<T> selectByExampleAndRowBounds(@Nullable Object example, RowBounds rowBounds);

    /** Returns one page of the rows that match an example, with their total. */
    @Template(type = SelectTemplates.class, method = "selectByExample", command = SELECT)
    Page<T> selectPageByExample(@Nullable Object example, PageRequest page);

    /** Inserts an entity, nulls included. A bean without a key gets the generated one. */
    @Template(type = InsertTemplates.class, command = INSERT)
    int insert(T entity);

    /** Like {@link #insert}, but leaves null properties to the database's defaults. */
    @Template(type = InsertTemplates.class, command = INSERT)
    int insertSelective(T entity);

    /** Inserts the properties that are not null, and returns the stored row, with its key and defaults. */
    @Template(type = InsertTemplates.class, command = INSERT)
    T insertAndGet(T entity);

    /** Inserts an entity that has no key, and updates one that has. */
    @Template(type = InsertTemplates.class, command = INSERT)
    int save(T entity);

    /** Updates the row with the entity's key, or inserts the entity if there is none. It returns 1. */
    @Template(type = InsertTemplates.class, command = INSERT)
    int upsert(T entity);

    /** Updates an entity's row, nulls included. A bean gets its new version. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateByPrimaryKey(T entity);

    /** Like {@link #updateByPrimaryKey}, but leaves the columns of null properties as they are. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateByPrimaryKeySelective(T entity);

    /** Like {@link #updateByPrimaryKeySelective}, but writes the named properties even when they are null. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateByPrimaryKeySelectiveForce(
            @Param("record") T entity, @Param("forceUpdateProperties") @Nullable List<String> properties);

    /** Does {@link #updateByPrimaryKey} for any number of entities: for all of them, or for none. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateList(Collection<? extends T> entities);

    /** Writes an entity's properties, nulls included but not its key, to the rows that match an example. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateByExample(@Param("record") T entity, @Param("example") Object example);

    /** Like {@link #updateByExample}, but leaves the columns of null properties as they are. */
    @Template(type = UpdateTemplates.class, command = UPDATE)
    int updateByExampleSelective(@Param("record") T entity, @Param("example") Object example);

    /** Deletes the rows that match a probe. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int delete(T probe);

    /** Deletes the row with a key, whatever its version. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int deleteByPrimaryKey(Object key);

    /** Deletes the rows with any number of keys: all of them, or none. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int deleteByIdList(Collection<?> keys);

    /** Deletes the rows that match an example. */
    @Template(type = DeleteTemplates.class, command = DELETE)
    int deleteByExample(Object example);
}
