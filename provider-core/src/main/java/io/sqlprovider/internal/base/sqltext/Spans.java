package io.sqlprovider.internal.base.sqltext;

import io.sqlprovider.dialect.Syntax;

/**
 * Says where a comment, string or quoted name ends. Each function takes the index of a character, and returns the index
 * after the span that starts there, or the same index if none does. A span that is never closed runs to the end of the
 * text. Nothing is allocated.
 */
public final class Spans {
    private Spans() {}

    /**
     * A line comment ends before its line break. A number sign before an opening brace starts a placeholder, and so
     * never a comment.
     */
    public static int commentEnd(CharSequence sql, int start, Syntax syntax) {
        char next = at(sql, start + 1);
        return switch (at(sql, start)) {
            case '-' ->
                next == '-' && (!syntax.has(Syntax.Rule.DASH_COMMENTS_NEED_SPACE) || at(sql, start + 2) <= ' ')
                        ? lineEnd(sql, start)
                        : start;
            case '#' -> syntax.has(Syntax.Rule.HASH_COMMENTS) && next != '{' ? lineEnd(sql, start) : start;
            case '/' -> {
                if (next == '*') {
                    yield blockEnd(sql, start, syntax.has(Syntax.Rule.NESTED_COMMENTS));
                }
                yield next == '/' && syntax.has(Syntax.Rule.SLASH_COMMENTS) ? lineEnd(sql, start) : start;
            }
            default -> start;
        };
    }

    /** A string starts at its quote, after any prefix such as {@code N}, or at the first dollar sign of {@code $tag$}. */
    public static int stringEnd(CharSequence sql, int start, Syntax syntax) {
        return switch (at(sql, start)) {
            case '\'' ->
                syntax.has(Syntax.Rule.DELIMITED_STRINGS) && followsQ(sql, start)
                        ? delimitedEnd(sql, start)
                        : quotedEnd(
                                sql,
                                start,
                                '\'',
                                syntax.has(Syntax.Rule.BACKSLASH_ESCAPES)
                                        || (syntax.has(Syntax.Rule.ESCAPE_STRINGS) && followsE(sql, start)));
            case '$' ->
                syntax.has(Syntax.Rule.DOLLAR_QUOTES) && !isWordPart(at(sql, start - 1))
                        ? dollarEnd(sql, start)
                        : start;
            default -> start;
        };
    }

    /** Text in double quotes counts as a name on MySQL too, where the server's mode decides what it is. */
    public static int quotedNameEnd(CharSequence sql, int start, Syntax syntax) {
        return switch (at(sql, start)) {
            case '"' -> quotedEnd(sql, start, '"', syntax.has(Syntax.Rule.BACKSLASH_ESCAPES));
            case '`' -> quotedEnd(sql, start, '`', false);
            case '[' -> syntax.has(Syntax.Rule.BRACKET_NAMES) ? bracketEnd(sql, start) : start;
            default -> start;
        };
    }

    static boolean isWordStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c > 127 && !isSpace(c));
    }

    static boolean isWordPart(char c) {
        return isWordStart(c) || isDigit(c) || c == '$';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && Character.isSpaceChar(c));
    }

    /** Outside the text there is the null character. */
    static char at(CharSequence sql, int index) {
        return index >= 0 && index < sql.length() ? sql.charAt(index) : '\0';
    }

    private static int lineEnd(CharSequence sql, int start) {
        int i = start;
        while (i < sql.length() && sql.charAt(i) != '\n' && sql.charAt(i) != '\r') {
            i++;
        }
        return i;
    }

    private static int blockEnd(CharSequence sql, int start, boolean nested) {
        int open = 1;
        int i = start + 2;
        while (i < sql.length() && open > 0) {
            char c = sql.charAt(i++);
            if (c == '*' && at(sql, i) == '/') {
                open--;
                i++;
            } else if (nested && c == '/' && at(sql, i) == '*') {
                open++;
                i++;
            }
        }
        return i;
    }

    private static boolean followsE(CharSequence sql, int quote) {
        char prefix = at(sql, quote - 1);
        return (prefix == 'E' || prefix == 'e') && !isWordPart(at(sql, quote - 2));
    }

    /** The prefix is {@code q} or {@code nq}. */
    private static boolean followsQ(CharSequence sql, int quote) {
        int before = Character.toLowerCase(at(sql, quote - 2)) == 'n' ? quote - 3 : quote - 2;
        return Character.toLowerCase(at(sql, quote - 1)) == 'q' && !isWordPart(at(sql, before));
    }

    private static int delimitedEnd(CharSequence sql, int quote) {
        char opening = at(sql, quote + 1);
        int pair = "[{(<".indexOf(opening);
        char closing = pair < 0 ? opening : "]})>".charAt(pair);
        for (int i = quote + 2; i < sql.length(); i++) {
            if (sql.charAt(i) == closing && at(sql, i + 1) == '\'') {
                return i + 2;
            }
        }
        return sql.length();
    }

    private static int quotedEnd(CharSequence sql, int start, char quote, boolean backslashes) {
        int i = start + 1;
        while (i < sql.length()) {
            char c = sql.charAt(i++);
            if (c == quote && at(sql, i) != quote) {
                return i;
            }
            if (c == quote || (c == '\\' && backslashes)) {
                i++;
            }
        }
        return sql.length();
    }

    /** Brackets that open like a subscript or an array, as in {@code a[1]} and {@code array[?]}, hold no name. */
    private static int bracketEnd(CharSequence sql, int start) {
        if (!isWordStart(at(sql, start + 1)) || isWordPart(at(sql, start - 1))) {
            return start;
        }
        return quotedEnd(sql, start, ']', false);
    }

    private static int dollarEnd(CharSequence sql, int start) {
        int last = start + 1;
        while (isWordStart(at(sql, last)) || (last > start + 1 && isDigit(at(sql, last)))) {
            last++;
        }
        if (at(sql, last) != '$') {
            return start;
        }
        int length = last + 1 - start;
        for (int i = last + 1; i + length <= sql.length(); i++) {
            int same = 0;
            while (same < length && sql.charAt(i + same) == sql.charAt(start + same)) {
                same++;
            }
            if (same == length) {
                return i + length;
            }
        }
        return sql.length();
    }
}
