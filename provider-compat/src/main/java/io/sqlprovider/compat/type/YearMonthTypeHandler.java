package io.sqlprovider.compat.type;

import java.time.YearMonth;

/** Converts between {@code YearMonth} and SQL's {@code VARCHAR}. */
public class YearMonthTypeHandler extends BuiltInTypeHandler<YearMonth> {
    /** Creates the handler. */
    public YearMonthTypeHandler() {
        super(YearMonthTypeHandler.class);
    }
}
