package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Takes keys from a sequence of SAP HANA. */
public class SapHanaKeyGenerator implements IKeyGenerator {
    /** Creates the generator. */
    public SapHanaKeyGenerator() {}

    @Override
    public String executeSql(String incrementerName) {
        return "SELECT " + incrementerName + ".NEXTVAL FROM DUMMY";
    }

    @Override
    public DbType dbType() {
        return DbType.SAP_HANA;
    }
}
