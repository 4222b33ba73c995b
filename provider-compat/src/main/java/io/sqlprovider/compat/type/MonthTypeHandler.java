package io.sqlprovider.compat.type;

import java.time.Month;

/** Converts between {@code Month} and SQL's {@code INTEGER}. */
public class MonthTypeHandler extends BuiltInTypeHandler<Month> {
    /** Creates the handler. */
    public MonthTypeHandler() {
        super(MonthTypeHandler.class);
    }
}
