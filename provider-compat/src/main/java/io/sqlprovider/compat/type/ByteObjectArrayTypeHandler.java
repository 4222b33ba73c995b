package io.sqlprovider.compat.type;

/** Converts between {@code Byte[]} and SQL's {@code VARBINARY}. */
public class ByteObjectArrayTypeHandler extends BuiltInTypeHandler<Byte[]> {
    /** Creates the handler. */
    public ByteObjectArrayTypeHandler() {
        super(ByteObjectArrayTypeHandler.class);
    }
}
