package io.sqlprovider.compat.type;

/** Converts between {@code byte[]} and SQL's {@code VARBINARY}. */
public class ByteArrayTypeHandler extends BuiltInTypeHandler<byte[]> {
    /** A handler to share. */
    public static final ByteArrayTypeHandler INSTANCE = new ByteArrayTypeHandler();

    /** Creates the handler. */
    public ByteArrayTypeHandler() {
        super(ByteArrayTypeHandler.class);
    }
}
