package io.sqlprovider.compat.type;

/** Converts between {@code byte[]} and SQL's {@code BLOB}. */
public class BlobTypeHandler extends BuiltInTypeHandler<byte[]> {
    /** A handler to share. */
    public static final BlobTypeHandler INSTANCE = new BlobTypeHandler();

    /** Creates the handler. */
    public BlobTypeHandler() {
        super(BlobTypeHandler.class);
    }
}
