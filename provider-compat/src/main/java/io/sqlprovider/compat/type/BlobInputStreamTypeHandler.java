package io.sqlprovider.compat.type;

import java.io.InputStream;

/** Converts between {@code InputStream} and SQL's {@code BLOB}. */
public class BlobInputStreamTypeHandler extends BuiltInTypeHandler<InputStream> {
    /** Creates the handler. */
    public BlobInputStreamTypeHandler() {
        super(BlobInputStreamTypeHandler.class);
    }
}
