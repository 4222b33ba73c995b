package io.sqlprovider.compat.type;

import java.sql.Date;

/** Converts between {@code java.sql.Date} and SQL's {@code DATE}. */
public class SqlDateTypeHandler extends BuiltInTypeHandler<Date> {
    /** Creates the handler. */
    public SqlDateTypeHandler() {
        super(SqlDateTypeHandler.class);
    }
}
