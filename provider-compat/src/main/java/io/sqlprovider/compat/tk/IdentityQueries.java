package io.sqlprovider.compat.tk;

import java.util.Locale;
import java.util.Map;

/** The queries that tk.mybatis sends for the last generated key, by the name of a database. */
final class IdentityQueries {
    static final String DRIVER = "JDBC";
    static final String DEFAULT = "SELECT LAST_INSERT_ID()";

    private static final Map<String, String> BY_DATABASE = Map.of(
            "MYSQL", DEFAULT,
            "HSQLDB", "CALL IDENTITY()",
            "SQLSERVER", "SELECT SCOPE_IDENTITY()",
            "DERBY", "VALUES IDENTITY_VAL_LOCAL()",
            "DB2", "VALUES IDENTITY_VAL_LOCAL()",
            "CLOUDSCAPE", "VALUES IDENTITY_VAL_LOCAL()",
            "SYBASE", "SELECT @@IDENTITY",
            "DB2_MF", "SELECT IDENTITY_VAL_LOCAL() FROM SYSIBM.SYSDUMMY1",
            "INFORMIX", "select dbinfo('sqlca.sqlerrd1') from systables where tabid=1");

    private IdentityQueries() {}

    /** Returns a database's query, and any other setting as it is. */
    static String of(String setting) {
        return setting.isEmpty() ? DEFAULT : BY_DATABASE.getOrDefault(setting.toUpperCase(Locale.ROOT), setting);
    }

    /** Whether the driver gives the same key as this query. It is then asked instead, as it is for a generated insert. */
    static boolean driverCanAnswer(String query) {
        // A single word names a database or the driver, and is no SQL.
        return query.chars().noneMatch(Character::isWhitespace) || BY_DATABASE.containsValue(query);
    }
}
