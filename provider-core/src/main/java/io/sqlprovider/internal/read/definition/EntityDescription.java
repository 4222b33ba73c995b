package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.NextVersion;
import io.sqlprovider.type.JdbcType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link EntityReader} finds in a class, whatever the annotations and the database. A name may be in double
 * quotes, backquotes or brackets. A reserved word needs none, since {@link EntityModel} quotes it.
 *
 * @param table the table's name, with any schema or catalog before it
 * @param versions the column of the optimistic lock, if any; a second one is refused
 * @param deletedFlags the column of the logical delete, if any; a second one is refused
 * @param order how generated selects are sorted, most significant column first
 * @param details what else the reader found, which its module's templates get from {@link EntityModel#details}
 */
public record EntityDescription(
        String table,
        List<Column> columns,
        List<Version> versions,
        List<DeletedFlag> deletedFlags,
        List<Sort> order,
        @Nullable Object details) {

    public EntityDescription(
            String table,
            List<Column> columns,
            List<Version> versions,
            List<DeletedFlag> deletedFlags,
            List<Sort> order) {
        this(table, columns, versions, deletedFlags, order, null);
    }

    /**
     * One column.
     *
     * @param namedByAnnotation whether an annotation gives the name, and not a naming style
     * @param handler the class of its type handler, or null for the one that is registered for the field's type
     */
    public record Column(
            EntityField field,
            String name,
            boolean namedByAnnotation,
            boolean id,
            boolean insertable,
            boolean updatable,
            @Nullable JdbcType jdbcType,
            @Nullable Class<?> handler) {}

    /**
     * The column of an optimistic lock.
     *
     * @param next what gives the next version, or null to count a number up or set a time to the present
     */
    public record Version(EntityField field, @Nullable NextVersion<Object> next) {}

    /**
     * The column that a delete sets in place of removing the row. Each value is SQL, such as {@code 1}, or null for
     * SQL's null. For a text property it is put in quotes. For a boolean property, 0 and 1 become the database's own
     * false and true.
     */
    public record DeletedFlag(
            EntityField field,
            @Nullable String liveValue,
            @Nullable String deletedValue) {}

    /**
     * One term of the default order.
     *
     * @param direction {@code ASC}, {@code DESC} or ""
     */
    public record Sort(EntityField field, String direction) {}
}
