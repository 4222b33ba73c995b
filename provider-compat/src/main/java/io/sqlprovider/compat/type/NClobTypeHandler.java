package io.sqlprovider.compat.type;

/** Converts between {@code String} and SQL's {@code NCLOB}. */
public class NClobTypeHandler extends BuiltInTypeHandler<String> {
    /** A handler to share. */
    public static final NClobTypeHandler INSTANCE = new NClobTypeHandler();

    /** Creates the handler. */
    public NClobTypeHandler() {
        super(NClobTypeHandler.class);
    }
}
