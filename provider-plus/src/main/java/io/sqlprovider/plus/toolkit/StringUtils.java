package io.sqlprovider.plus.toolkit;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tests and conversions of text. */
public final class StringUtils {
    /** The prefix of a boolean getter. */
    public static final String IS = "is";

    /** What separates the words of a column's name. */
    public static final char UNDERLINE = '_';

    private StringUtils() {}

    /** Returns whether the text is null, empty or only white space. */
    public static boolean isBlank(@Nullable CharSequence text) {
        return text == null || text.toString().isBlank();
    }

    /** Returns the opposite of {@code isBlank}. */
    public static boolean isNotBlank(@Nullable CharSequence text) {
        return !isBlank(text);
    }

    /** Returns whether the text is null or empty. */
    public static boolean isEmpty(@Nullable CharSequence text) {
        return text == null || text.isEmpty();
    }

    /** Returns the opposite of {@code isEmpty}. */
    public static boolean isNotEmpty(@Nullable CharSequence text) {
        return !isEmpty(text);
    }

    /** Returns whether a value is null or empty text. */
    public static boolean checkValNull(@Nullable Object value) {
        return value == null || (value instanceof CharSequence text && text.isEmpty());
    }

    /** Returns the opposite of {@code checkValNull}. */
    public static boolean checkValNotNull(@Nullable Object value) {
        return !checkValNull(value);
    }

    /** Returns whether two texts have the same characters, or are both null. */
    public static boolean equals(@Nullable CharSequence one, @Nullable CharSequence other) {
        return (one == null || other == null) ? one == null && other == null : CharSequence.compare(one, other) == 0;
    }

    /** Returns whether a text ends with another, or both are null. */
    public static boolean endsWith(@Nullable String text, @Nullable String suffix) {
        return (text == null || suffix == null) ? text == null && suffix == null : text.endsWith(suffix);
    }

    /** Returns whether the whole text matches. It is false if either is null. */
    public static boolean matches(@Nullable String regex, @Nullable String text) {
        return regex != null && text != null && text.matches(regex);
    }

    /** Returns whether a class is a kind of text. */
    public static boolean isCharSequence(@Nullable Class<?> type) {
        return type != null && CharSequence.class.isAssignableFrom(type);
    }

    /** Returns a value as text, without the white space around it. */
    public static String toStringTrim(@Nullable Object value) {
        return String.valueOf(value).trim();
    }

    /** Returns whether a name starts in lower case and has no underscore. */
    public static boolean isCamel(String name) {
        return !name.isEmpty() && Character.isLowerCase(name.charAt(0)) && name.indexOf('_') < 0;
    }

    /** Returns whether a name has a letter in upper case. */
    public static boolean containsUpperCase(String name) {
        return name.chars().anyMatch(Character::isUpperCase);
    }

    /** Returns whether a name has only capitals, digits, underscores and slashes. */
    public static boolean isCapitalMode(@Nullable String name) {
        return matches("[A-Z0-9_/]+", name);
    }

    /** Returns whether a name has a capital, and also an underscore or a slash. */
    public static boolean isMixedMode(@Nullable String name) {
        return matches(".*[A-Z].*", name) && matches(".*[_/].*", name);
    }

    /** Returns whether the text is no plain name, because it has white space or starts with a quote or the like. */
    public static boolean isNotColumnName(String text) {
        return !text.matches("\\w\\S*");
    }

    /** Returns a quoted column name without its quotes, and a plain one as it is. */
    public static String getTargetColumn(String column) {
        return isNotColumnName(column) ? column.substring(1, column.length() - 1) : column;
    }

    /** Turns {@code userName} into {@code user_name}, and blank text into "". */
    public static String camelToUnderline(@Nullable String name) {
        if (name == null || name.isBlank()) {
            return "";
        }
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isUpperCase(c) && !result.isEmpty()) {
                result.append(UNDERLINE);
            }
            result.append(Character.toLowerCase(c));
        }
        return result.toString();
    }

    /** Turns {@code user_name} or {@code USER_NAME} into {@code userName}, and blank text into "". */
    public static String underlineToCamel(@Nullable String name) {
        if (name == null || name.isBlank()) {
            return "";
        }
        StringBuilder result = new StringBuilder();
        boolean startsWord = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == UNDERLINE && !startsWord) {
                startsWord = true;
            } else {
                result.append(startsWord ? Character.toUpperCase(c) : Character.toLowerCase(c));
                startsWord = false;
            }
        }
        return result.toString();
    }

    /** Puts the first character in lower case, and turns blank text into "". */
    public static String firstToLowerCase(@Nullable String name) {
        return name == null || name.isBlank() ? "" : prefixToLower(name, 1);
    }

    /** Puts the first {@code length} characters in lower case. */
    public static String prefixToLower(String name, int length) {
        return name.substring(0, length).toLowerCase(Locale.ROOT) + name.substring(length);
    }

    /** Drops the first {@code length} characters, and puts the next one in lower case. */
    public static String removePrefixAfterPrefixToLower(String name, int length) {
        return prefixToLower(name.substring(length), 1);
    }

    /** Turns {@code get} and {@code name} into {@code getName}. A null or empty name is returned as it is. */
    public static @Nullable String concatCapitalize(@Nullable String prefix, @Nullable String name) {
        if (name == null || name.isEmpty()) {
            return name;
        }
        return (isBlank(prefix) ? "" : prefix) + Character.toTitleCase(name.charAt(0)) + name.substring(1);
    }

    /** Removes white space, quotes, semicolons, and the signs of comments and comparisons. */
    public static String replaceAllBlank(String text) {
        return text.replaceAll("[\\s'\";#*+<>&=-]", "");
    }

    /** Applies {@link #replaceAllBlank} to text that {@link SqlInjectionUtils#check} finds suspect. */
    public static String sqlInjectionReplaceBlank(String text) {
        return SqlInjectionUtils.check(text) ? replaceAllBlank(text) : text;
    }
}
