package io.sqlprovider.compat.type;

/** Converts between {@code Integer} and SQL's {@code INTEGER}. */
public class IntegerTypeHandler extends BuiltInTypeHandler<Integer> {
    /** A handler to share. */
    public static final IntegerTypeHandler INSTANCE = new IntegerTypeHandler();

    /** Creates the handler. */
    public IntegerTypeHandler() {
        super(IntegerTypeHandler.class);
    }
}
