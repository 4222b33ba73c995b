package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of KingbaseES. */
public class KingbaseKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public KingbaseKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "select nextval('" + incrementerName + "')";
    }

    @Override
    public DbType dbType() {
        return DbType.KINGBASE_ES;
    }
}
