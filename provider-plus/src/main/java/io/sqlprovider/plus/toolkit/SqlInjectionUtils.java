package io.sqlprovider.plus.toolkit;

/**
 * Looks for signs of SQL injection in text that should be a name or a simple expression. This is a rough filter: a list of
 * allowed names is safer.
 */
public final class SqlInjectionUtils {
    private SqlInjectionUtils() {}

    /** Returns whether the text is suspect. */
    public static boolean check(String value) {
        return value.contains(";");
    }
}
