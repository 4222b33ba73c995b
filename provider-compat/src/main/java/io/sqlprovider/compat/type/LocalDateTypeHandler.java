package io.sqlprovider.compat.type;

import java.time.LocalDate;

/** Converts between {@code LocalDate} and SQL's {@code DATE}. */
public class LocalDateTypeHandler extends BuiltInTypeHandler<LocalDate> {
    /** A handler to share. */
    public static final LocalDateTypeHandler INSTANCE = new LocalDateTypeHandler();

    /** Creates the handler. */
    public LocalDateTypeHandler() {
        super(LocalDateTypeHandler.class);
    }
}
