package io.sqlprovider.compat.type;

import java.io.Reader;

/** Converts between {@code Reader} and SQL's {@code CLOB}. */
public class ClobReaderTypeHandler extends BuiltInTypeHandler<Reader> {
    /** Creates the handler. */
    public ClobReaderTypeHandler() {
        super(ClobReaderTypeHandler.class);
    }
}
