package io.sqlprovider.compat.type;

import java.time.OffsetTime;

/** Converts between {@code OffsetTime} and SQL's {@code TIME WITH TIME ZONE}. */
public class OffsetTimeTypeHandler extends BuiltInTypeHandler<OffsetTime> {
    /** Creates the handler. */
    public OffsetTimeTypeHandler() {
        super(OffsetTimeTypeHandler.class);
    }
}
