package io.sqlprovider.compat.tk;

/** Writes a key query at start-up, from this package's view of the table. */
public interface GenSql extends io.sqlprovider.entity.GenSql {
    /** Returns the query that gives a key for the column. */
    String genSql(EntityTable entityTable, EntityColumn entityColumn);

    @Override
    default String genSql(io.sqlprovider.entity.EntityTable table, io.sqlprovider.entity.EntityColumn column) {
        EntityTable view = new EntityTable(table, table.getName(), io.sqlprovider.entity.EntityColumn::getColumn);
        return genSql(view, view.column(column));
    }
}
