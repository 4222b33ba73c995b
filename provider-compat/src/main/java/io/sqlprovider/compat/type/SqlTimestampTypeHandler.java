package io.sqlprovider.compat.type;

import java.sql.Timestamp;

/** Converts between {@code java.sql.Timestamp} and SQL's {@code TIMESTAMP}. */
public class SqlTimestampTypeHandler extends BuiltInTypeHandler<Timestamp> {
    /** Creates the handler. */
    public SqlTimestampTypeHandler() {
        super(SqlTimestampTypeHandler.class);
    }
}
