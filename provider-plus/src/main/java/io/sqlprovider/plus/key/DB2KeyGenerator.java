package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of Db2. */
public class DB2KeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public DB2KeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "values nextval for " + incrementerName;
    }

    @Override
    public DbType dbType() {
        return DbType.DB2;
    }
}
