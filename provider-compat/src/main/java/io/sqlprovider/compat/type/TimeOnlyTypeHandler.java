package io.sqlprovider.compat.type;

import java.util.Date;

/** Converts between {@code java.util.Date} and SQL's {@code TIME}. */
public class TimeOnlyTypeHandler extends BuiltInTypeHandler<Date> {
    /** A handler to share. */
    public static final TimeOnlyTypeHandler INSTANCE = new TimeOnlyTypeHandler();

    /** Creates the handler. */
    public TimeOnlyTypeHandler() {
        super(TimeOnlyTypeHandler.class);
    }
}
