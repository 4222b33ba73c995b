package io.sqlprovider.compat.type;

import java.time.Year;

/** Converts between {@code Year} and SQL's {@code INTEGER}. */
public class YearTypeHandler extends BuiltInTypeHandler<Year> {
    /** Creates the handler. */
    public YearTypeHandler() {
        super(YearTypeHandler.class);
    }
}
