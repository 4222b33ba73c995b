package io.sqlprovider.compat.type;

/** Converts between {@code Boolean} and SQL's {@code BOOLEAN}. */
public class BooleanTypeHandler extends BuiltInTypeHandler<Boolean> {
    /** A handler to share. */
    public static final BooleanTypeHandler INSTANCE = new BooleanTypeHandler();

    /** Creates the handler. */
    public BooleanTypeHandler() {
        super(BooleanTypeHandler.class);
    }
}
