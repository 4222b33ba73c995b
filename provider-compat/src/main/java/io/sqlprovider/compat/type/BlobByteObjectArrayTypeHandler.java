package io.sqlprovider.compat.type;

/** Converts between {@code Byte[]} and SQL's {@code BLOB}. */
public class BlobByteObjectArrayTypeHandler extends BuiltInTypeHandler<Byte[]> {
    /** Creates the handler. */
    public BlobByteObjectArrayTypeHandler() {
        super(BlobByteObjectArrayTypeHandler.class);
    }
}
