package io.sqlprovider.compat.type;

/** Converts between {@code Long} and SQL's {@code BIGINT}. */
public class LongTypeHandler extends BuiltInTypeHandler<Long> {
    /** A handler to share. */
    public static final LongTypeHandler INSTANCE = new LongTypeHandler();

    /** Creates the handler. */
    public LongTypeHandler() {
        super(LongTypeHandler.class);
    }
}
