package io.sqlprovider.internal.base.database;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;

/** A dialect whose driver reports one key of a multi-row insert, but whose SQL can return them all. */
public interface ReturningDialect {
    /** The name under which {@code RETURNING} gives any table's key. */
    String keyAlias();

    /** Whether a failure says that {@code RETURNING} is not to be had here, and that nothing was written. */
    boolean refusesReturning(SQLException failure);

    /** Whether what was returned is the column that the driver would report, in the order of the inserted rows. */
    boolean areKeysInRowOrder(ResultSetMetaData column, List<Long> keys) throws SQLException;
}
