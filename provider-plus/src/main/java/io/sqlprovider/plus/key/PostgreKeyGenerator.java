package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of PostgreSQL. */
public class PostgreKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public PostgreKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "select nextval('" + incrementerName + "')";
    }

    @Override
    public DbType dbType() {
        return DbType.POSTGRE_SQL;
    }
}
