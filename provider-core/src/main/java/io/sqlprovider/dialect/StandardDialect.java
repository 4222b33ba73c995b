package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.ValueDialect;

/** Standard SQL and plain JDBC. */
final class StandardDialect implements Dialect, ValueDialect {
    static final Dialect INSTANCE = new StandardDialect();

    @Override
    public String name() {
        return "Standard";
    }
}
