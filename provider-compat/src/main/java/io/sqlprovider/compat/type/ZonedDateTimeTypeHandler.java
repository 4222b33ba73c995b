package io.sqlprovider.compat.type;

import java.time.ZonedDateTime;

/** Converts between {@code ZonedDateTime} and SQL's {@code TIMESTAMP WITH TIME ZONE}. */
public class ZonedDateTimeTypeHandler extends BuiltInTypeHandler<ZonedDateTime> {
    /** Creates the handler. */
    public ZonedDateTimeTypeHandler() {
        super(ZonedDateTimeTypeHandler.class);
    }
}
