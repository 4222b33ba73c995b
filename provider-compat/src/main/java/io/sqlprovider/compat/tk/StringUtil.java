package io.sqlprovider.compat.tk;

import io.sqlprovider.entity.code.Style;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tests text, and converts names between styles. Only ASCII letters have a case here. */
public class StringUtil {
    /** For a subclass that adds helpers of its own. */
    public StringUtil() {}

    /** Returns whether text is null or "". */
    public static boolean isEmpty(@Nullable String str) {
        return str == null || str.isEmpty();
    }

    /** Returns whether text is neither null nor "". */
    public static boolean isNotEmpty(@Nullable String str) {
        return !isEmpty(str);
    }

    /** Returns a name in a style. */
    public static String convertByStyle(String str, Style style) {
        return switch (style) {
            case normal -> str;
            case uppercase -> str.toUpperCase(Locale.ROOT);
            case lowercase -> str.toLowerCase(Locale.ROOT);
            case camelhump -> camelhumpToUnderline(str);
            case camelhumpAndUppercase -> camelhumpToUnderline(str).toUpperCase(Locale.ROOT);
            case camelhumpAndLowercase -> camelhumpToUnderline(str).toLowerCase(Locale.ROOT);
        };
    }

    /** Turns {@code userName} into {@code user_name}. */
    public static String camelhumpToUnderline(String str) {
        String underlined = Pattern.compile("[A-Z]")
                .matcher(str)
                .replaceAll(capital -> "_" + capital.group().toLowerCase(Locale.ROOT));
        return underlined.startsWith("_") ? underlined.substring(1) : underlined;
    }

    /** Turns {@code user_name} into {@code userName}. */
    public static String underlineToCamelhump(String str) {
        String humped = Pattern.compile("_([a-z])").matcher(str).replaceAll(letter -> letter.group(1)
                .toUpperCase(Locale.ROOT));
        return humped.isEmpty() ? humped : toLowerAscii(humped.charAt(0)) + humped.substring(1);
    }

    /** Returns whether a character is one of A to Z. */
    public static boolean isUppercaseAlpha(char c) {
        return c >= 'A' && c <= 'Z';
    }

    /** Returns whether a character is one of a to z. */
    public static boolean isLowercaseAlpha(char c) {
        return c >= 'a' && c <= 'z';
    }

    /** Returns the capital of a to z, and any other character as it is. */
    public static char toUpperAscii(char c) {
        return isLowercaseAlpha(c) ? Character.toUpperCase(c) : c;
    }

    /** Returns the small letter of A to Z, and any other character as it is. */
    public static char toLowerAscii(char c) {
        return isUppercaseAlpha(c) ? Character.toLowerCase(c) : c;
    }
}
