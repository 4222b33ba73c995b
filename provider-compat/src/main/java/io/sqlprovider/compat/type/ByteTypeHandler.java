package io.sqlprovider.compat.type;

/** Converts between {@code Byte} and SQL's {@code TINYINT}. */
public class ByteTypeHandler extends BuiltInTypeHandler<Byte> {
    /** A handler to share. */
    public static final ByteTypeHandler INSTANCE = new ByteTypeHandler();

    /** Creates the handler. */
    public ByteTypeHandler() {
        super(ByteTypeHandler.class);
    }
}
