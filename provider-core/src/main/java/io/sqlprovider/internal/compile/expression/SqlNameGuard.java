package io.sqlprovider.internal.compile.expression;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The built-in functions that let a value into SQL text only if it is a name, or a list of names to sort by. */
enum SqlNameGuard {
    IDENTIFIER,
    ORDER_BY;

    private static final Set<String> DIRECTIONS = Set.of(
            "",
            "asc",
            "desc",
            "nulls first",
            "nulls last",
            "asc nulls first",
            "asc nulls last",
            "desc nulls first",
            "desc nulls last");

    static @Nullable SqlNameGuard of(String function) {
        return function.equals("identifier") ? IDENTIFIER : function.equals("orderBy") ? ORDER_BY : null;
    }

    /** Returns the very string that was checked, since a mutable value could change afterwards. */
    String check(@Nullable Object value) {
        String text = text(value);
        if (this == IDENTIFIER ? isDottedName(text) : isOrdering(text)) {
            return text;
        }
        String wanted = this == IDENTIFIER
                ? "identifier() passes only a plain or dotted name, such as 'orders' or 'shop.orders'"
                : "orderBy() passes only names with directions, such as 'name, o.created desc nulls last'";
        throw new ExpressionFailure(wanted + ", and was given " + (value == null ? "null." : "something else."));
    }

    private String text(@Nullable Object value) {
        if (this == ORDER_BY && value instanceof Collection<?> items) {
            StringJoiner joined = new StringJoiner(", ");
            for (Object item : items) {
                joined.add(IDENTIFIER.text(item));
            }
            return joined.toString();
        }
        return value instanceof CharSequence || value instanceof Character || value instanceof Enum<?>
                ? value.toString()
                : "";
    }

    private static boolean isOrdering(String text) {
        for (String item : text.split(",", -1)) {
            StringTokenizer words = new StringTokenizer(item, " \t\r\n");
            if (!words.hasMoreTokens() || !isDottedName(words.nextToken())) {
                return false;
            }
            StringJoiner rest = new StringJoiner(" ");
            while (words.hasMoreTokens()) {
                rest.add(words.nextToken().toLowerCase(Locale.ROOT));
            }
            if (!DIRECTIONS.contains(rest.toString())) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDottedName(String text) {
        boolean atStart = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean continues = c == '.' || c == '$' || (c >= '0' && c <= '9');
            if (!isLetter(c) && (atStart || !continues)) {
                return false;
            }
            atStart = c == '.';
        }
        return !atStart;
    }

    /** Modifier letters are left out: some look like quotes, and turn into them in a narrower character set. */
    private static boolean isLetter(char c) {
        return c == '_' || (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER);
    }
}
