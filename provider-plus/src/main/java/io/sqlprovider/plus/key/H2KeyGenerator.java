package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of H2. */
public class H2KeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public H2KeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "select nextval('" + incrementerName + "')";
    }

    @Override
    public DbType dbType() {
        return DbType.H2;
    }
}
