package io.sqlprovider.compat.type;

import java.math.BigInteger;

/** Converts between {@code BigInteger} and SQL's {@code DECIMAL}. */
public class BigIntegerTypeHandler extends BuiltInTypeHandler<BigInteger> {
    /** Creates the handler. */
    public BigIntegerTypeHandler() {
        super(BigIntegerTypeHandler.class);
    }
}
