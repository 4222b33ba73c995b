package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of Dameng. */
public class DmKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public DmKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "SELECT " + incrementerName + ".NEXTVAL FROM DUAL";
    }

    @Override
    public DbType dbType() {
        return DbType.DM;
    }
}
