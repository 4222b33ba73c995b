package io.sqlprovider.compat.type;

/** Converts between {@code String} and SQL's {@code NVARCHAR}. */
public class NStringTypeHandler extends BuiltInTypeHandler<String> {
    /** A handler to share. */
    public static final NStringTypeHandler INSTANCE = new NStringTypeHandler();

    /** Creates the handler. */
    public NStringTypeHandler() {
        super(NStringTypeHandler.class);
    }
}
