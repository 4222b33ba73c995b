package io.sqlprovider.compat.type;

import java.time.OffsetDateTime;

/** Converts between {@code OffsetDateTime} and SQL's {@code TIMESTAMP WITH TIME ZONE}. */
public class OffsetDateTimeTypeHandler extends BuiltInTypeHandler<OffsetDateTime> {
    /** Creates the handler. */
    public OffsetDateTimeTypeHandler() {
        super(OffsetDateTimeTypeHandler.class);
    }
}
