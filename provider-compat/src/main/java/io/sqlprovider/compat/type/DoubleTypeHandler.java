package io.sqlprovider.compat.type;

/** Converts between {@code Double} and SQL's {@code DOUBLE}. */
public class DoubleTypeHandler extends BuiltInTypeHandler<Double> {
    /** A handler to share. */
    public static final DoubleTypeHandler INSTANCE = new DoubleTypeHandler();

    /** Creates the handler. */
    public DoubleTypeHandler() {
        super(DoubleTypeHandler.class);
    }
}
