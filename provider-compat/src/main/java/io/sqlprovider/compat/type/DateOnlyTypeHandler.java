package io.sqlprovider.compat.type;

import java.util.Date;

/** Converts between {@code java.util.Date} and SQL's {@code DATE}. */
public class DateOnlyTypeHandler extends BuiltInTypeHandler<Date> {
    /** A handler to share. */
    public static final DateOnlyTypeHandler INSTANCE = new DateOnlyTypeHandler();

    /** Creates the handler. */
    public DateOnlyTypeHandler() {
        super(DateOnlyTypeHandler.class);
    }
}
