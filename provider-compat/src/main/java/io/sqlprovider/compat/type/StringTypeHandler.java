package io.sqlprovider.compat.type;

/** Converts between {@code String} and SQL's {@code VARCHAR}. */
public class StringTypeHandler extends BuiltInTypeHandler<String> {
    /** A handler to share. */
    public static final StringTypeHandler INSTANCE = new StringTypeHandler();

    /** Creates the handler. */
    public StringTypeHandler() {
        super(StringTypeHandler.class);
    }
}
