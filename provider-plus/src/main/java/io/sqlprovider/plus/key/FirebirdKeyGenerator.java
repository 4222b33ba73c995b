package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of Firebird. */
public class FirebirdKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public FirebirdKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "SELECT next value for " + incrementerName + " from rdb$database";
    }

    @Override
    public DbType dbType() {
        return DbType.FIREBIRD;
    }
}
