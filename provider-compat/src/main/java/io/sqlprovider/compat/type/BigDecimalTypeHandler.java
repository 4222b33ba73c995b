package io.sqlprovider.compat.type;

import java.math.BigDecimal;

/** Converts between {@code BigDecimal} and SQL's {@code DECIMAL}. */
public class BigDecimalTypeHandler extends BuiltInTypeHandler<BigDecimal> {
    /** A handler to share. */
    public static final BigDecimalTypeHandler INSTANCE = new BigDecimalTypeHandler();

    /** Creates the handler. */
    public BigDecimalTypeHandler() {
        super(BigDecimalTypeHandler.class);
    }
}
