package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of Lealone. */
public class LealoneKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public LealoneKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "select nextval('" + incrementerName + "')";
    }

    @Override
    public DbType dbType() {
        return DbType.LEALONE;
    }
}
