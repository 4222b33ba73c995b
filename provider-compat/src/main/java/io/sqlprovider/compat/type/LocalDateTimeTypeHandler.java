package io.sqlprovider.compat.type;

import java.time.LocalDateTime;

/** Converts between {@code LocalDateTime} and SQL's {@code TIMESTAMP}. */
public class LocalDateTimeTypeHandler extends BuiltInTypeHandler<LocalDateTime> {
    /** Creates the handler. */
    public LocalDateTimeTypeHandler() {
        super(LocalDateTimeTypeHandler.class);
    }
}
