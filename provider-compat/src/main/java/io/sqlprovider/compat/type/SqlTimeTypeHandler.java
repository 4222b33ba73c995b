package io.sqlprovider.compat.type;

import java.sql.Time;

/** Converts between {@code java.sql.Time} and SQL's {@code TIME}. */
public class SqlTimeTypeHandler extends BuiltInTypeHandler<Time> {
    /** Creates the handler. */
    public SqlTimeTypeHandler() {
        super(SqlTimeTypeHandler.class);
    }
}
