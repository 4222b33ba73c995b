package io.sqlprovider.compat.type;

/** Converts between {@code Short} and SQL's {@code SMALLINT}. */
public class ShortTypeHandler extends BuiltInTypeHandler<Short> {
    /** A handler to share. */
    public static final ShortTypeHandler INSTANCE = new ShortTypeHandler();

    /** Creates the handler. */
    public ShortTypeHandler() {
        super(ShortTypeHandler.class);
    }
}
