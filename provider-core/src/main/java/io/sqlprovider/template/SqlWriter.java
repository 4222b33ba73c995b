package io.sqlprovider.template;

import io.sqlprovider.entity.EntityColumn;
import org.jspecify.annotations.Nullable;

/** Collects the SQL and the values of one call. Applications do not implement this. */
public interface SqlWriter {
    /** Appends text as it is. */
    SqlWriter append(String sql);

    /** Appends a {@code ?}, and binds the value with the column's type handler, or by its own class if that is not the column's. */
    SqlWriter bind(EntityColumn column, @Nullable Object value);

    /**
     * Appends a {@code ?}, and binds an entity's property with the column's type handler. The property may be read only once
     * the whole text is written, so it has any value that a module fills in meanwhile.
     */
    default SqlWriter bindProperty(EntityColumn column, Object entity) {
        return bind(column, column.get(entity));
    }

    /** Appends a {@code ?}, and binds the value by its class. */
    SqlWriter bind(@Nullable Object value);
}
