package io.sqlprovider.plus.toolkit;

import java.util.regex.Pattern;

/** Looks for SQL injection in text that should be a name or a sort order. It is a rough filter: a list of allowed names is safer. */
public final class SqlInjectionUtils {
    private static final Pattern SUSPECT = Pattern.compile(
            ";|--|#|/\\*|(?<![a-z_])(?:"
                    + "(?:and|or|select|union|exec|execute|declare)\\b"
                    + "|(?:insert|upsert|update|delete|create|alter|drop|truncate|grant|revoke|deny|call)\\s"
                    + "|(?:sleep|pg_sleep|benchmark|updatexml|extractvalue|load_file)\\s*\\()",
            Pattern.CASE_INSENSITIVE);

    private SqlInjectionUtils() {}

    /** Returns whether the text is suspect: it has a comment, a semicolon, an open quote, or a word that adds a condition or a statement. */
    public static boolean check(String value) {
        return SUSPECT.matcher(value).find()
                || value.chars().filter(c -> c == '\'').count() % 2 != 0;
    }

    /** Returns the text without its single and double quotes. */
    public static String removeEscapeCharacter(String text) {
        return text.replace("'", "").replace("\"", "");
    }
}
