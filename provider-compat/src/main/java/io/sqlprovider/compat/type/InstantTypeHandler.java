package io.sqlprovider.compat.type;

import java.time.Instant;

/** Converts between {@code Instant} and SQL's {@code TIMESTAMP}. */
public class InstantTypeHandler extends BuiltInTypeHandler<Instant> {
    /** Creates the handler. */
    public InstantTypeHandler() {
        super(InstantTypeHandler.class);
    }
}
