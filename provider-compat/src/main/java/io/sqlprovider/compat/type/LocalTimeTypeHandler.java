package io.sqlprovider.compat.type;

import java.time.LocalTime;

/** Converts between {@code LocalTime} and SQL's {@code TIME}. */
public class LocalTimeTypeHandler extends BuiltInTypeHandler<LocalTime> {
    /** A handler to share. */
    public static final LocalTimeTypeHandler INSTANCE = new LocalTimeTypeHandler();

    /** Creates the handler. */
    public LocalTimeTypeHandler() {
        super(LocalTimeTypeHandler.class);
    }
}
