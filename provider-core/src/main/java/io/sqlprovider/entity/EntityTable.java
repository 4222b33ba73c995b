package io.sqlprovider.entity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of an entity class. Thread-safe. Applications do not implement this.
 *
 * <p>Names come ready for SQL. A reserved word such as {@code order} is quoted, which takes knowing the database. A
 * template that asks for such a name at start-up therefore borrows a connection. A composer that asks during a call
 * does not. Either way, a call sends SQL that is written for the database of its own connection. Where SQL is only
 * rendered, it is written for the database that was reached last, or as standard SQL while none has been.
 */
public interface EntityTable {
    /** Returns the entity class. */
    Class<?> getEntityClass();

    /** Returns the table's name as SQL, with its schema or catalog if it has one. */
    String getName();

    /** Returns the columns in the order of their fields, inherited ones first. */
    List<EntityColumn> getColumns();

    /** Returns the columns marked {@code @Id}. */
    List<EntityColumn> getKeyColumns();

    /** Returns the column of a property, or null. */
    @Nullable
    EntityColumn findColumn(String property);

    /** Returns the column of a property, and throws with the nearest valid name if there is none. */
    EntityColumn getColumn(String property);

    /** Returns the column of the optimistic lock, or null. */
    @Nullable
    EntityColumn getVersionColumn();

    /**
     * Returns the version that follows {@code current}, or the first version for null. A {@link NextVersion} has no
     * first version, so with one, null gives null.
     */
    @Nullable
    Object nextVersion(@Nullable Object current);

    /** Returns SQL for any row's next version, such as {@code version + 1}, or null where only Java can tell. */
    @Nullable
    String getNextVersionSql();

    /** Returns the column marked {@link LogicDelete}, or null. */
    @Nullable
    EntityColumn getLogicDeleteColumn();

    /** Returns the SQL literal that the {@link LogicDelete} column holds for a deleted or a live row. */
    String logicDeleteValue(boolean deleted);

    /** Returns the condition that live rows meet. Without logical delete it is {@code 1 = 1}. */
    String getLiveCondition();

    /** Returns what follows {@code ORDER BY} for the columns marked {@link Order}, or "". */
    String getOrderByClause();
}
