package io.sqlprovider.plus.toolkit;

import io.sqlprovider.plus.annotation.DbType;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the kind of database from a JDBC URL. */
public final class JdbcUtils {
    private JdbcUtils() {}

    /** Returns the database that a URL is for, or {@code OTHER}. A driver that wraps another, as in {@code jdbc:p6spy:mysql:}, is passed over. */
    public static DbType getDbType(String jdbcUrl) {
        Assert.notEmpty(jdbcUrl, "The JDBC URL is empty, so it names no database.");
        String schemes = jdbcUrl.toLowerCase(Locale.ROOT).split("[/@;?]", 2)[0];
        return Arrays.stream(schemes.split(":"))
                .map(JdbcUtils::ofScheme)
                .filter(type -> type != DbType.OTHER)
                .findFirst()
                .orElse(DbType.OTHER);
    }

    /** Returns whether a part of the text matches. It is false for null. */
    public static boolean regexFind(String regex, @Nullable CharSequence text) {
        return text != null && Pattern.compile(regex).matcher(text).find();
    }

    private static DbType ofScheme(String scheme) {
        return switch (scheme) {
            case "cobar" -> DbType.MYSQL;
            case "sqlserver", "microsoft" -> DbType.SQL_SERVER2005;
            case "sqlserver2012" -> DbType.SQL_SERVER;
            case "hsqldb" -> DbType.HSQL;
            case "dm8" -> DbType.DM;
            case "kingbase", "kingbase8" -> DbType.KINGBASE_ES;
            case "ch" -> DbType.CLICK_HOUSE;
            case "taos", "taos-rs", "taos-ws" -> DbType.TDENGINE;
            case "firebirdsql" -> DbType.FIREBIRD;
            case "sap" -> DbType.SAP_HANA;
            case "informix-sqli", "gbasedbt-sqli" -> DbType.GBASE_8S;
            default -> DbType.getDbType(scheme);
        };
    }
}
