package io.sqlprovider.entity;

import org.jspecify.annotations.Nullable;

/** An entity that chooses its own table. A generated statement that is given such an entity uses the table it names. */
public interface IDynamicTableName {
    /** Returns a table's name, possibly with its schema, or null or "" for the declared table. */
    @Nullable
    String getDynamicTableName();
}
