package io.sqlprovider.compat.type;

import java.util.Date;

/** Converts between {@code java.util.Date} and SQL's {@code TIMESTAMP}. */
public class DateTypeHandler extends BuiltInTypeHandler<Date> {
    /** A handler to share. */
    public static final DateTypeHandler INSTANCE = new DateTypeHandler();

    /** Creates the handler. */
    public DateTypeHandler() {
        super(DateTypeHandler.class);
    }
}
