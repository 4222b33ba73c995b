package io.sqlprovider.compat.type;

/** Converts between {@code String} and SQL's {@code CLOB}. */
public class ClobTypeHandler extends BuiltInTypeHandler<String> {
    /** A handler to share. */
    public static final ClobTypeHandler INSTANCE = new ClobTypeHandler();

    /** Creates the handler. */
    public ClobTypeHandler() {
        super(ClobTypeHandler.class);
    }
}
