package io.sqlprovider.compat.type;

/** Converts between {@code Float} and SQL's {@code REAL}. */
public class FloatTypeHandler extends BuiltInTypeHandler<Float> {
    /** A handler to share. */
    public static final FloatTypeHandler INSTANCE = new FloatTypeHandler();

    /** Creates the handler. */
    public FloatTypeHandler() {
        super(FloatTypeHandler.class);
    }
}
