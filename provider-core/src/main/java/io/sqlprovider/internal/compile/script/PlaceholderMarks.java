package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds the <code>#{}</code> or the <code>${}</code> in a text. */
public final class PlaceholderMarks {
    private PlaceholderMarks() {}

    /** Returns the placeholders of a text. A backslash before one makes it plain text. */
    public static Split placeholders(String text, IntPredicate commented) {
        return split(text, "#{", commented);
    }

    /** Returns the substitutions of a text. As on MyBatis, it takes two backslashes to make one plain text. */
    public static Split substitutions(String text) {
        return split(text, "${", position -> false);
    }

    private static Split split(String text, String opener, IntPredicate ignored) {
        int open = text.indexOf(opener);
        if (open < 0) {
            return new Split(List.of(text), List.of());
        }
        List<String> literals = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int escapeLength = opener.charAt(0) == '$' ? 2 : 1;
        int done = 0;
        while (open >= 0) {
            int backslashes = 0;
            while (backslashes < escapeLength
                    && open - backslashes > done
                    && text.charAt(open - backslashes - 1) == '\\') {
                backslashes++;
            }
            literal.append(text, done, open - backslashes);
            done = open;
            if (backslashes < escapeLength && !ignored.test(open)) {
                int close = closingBrace(text, open);
                if (close < 0) {
                    break;
                }
                literals.add(literal.toString());
                literal.setLength(0);
                marks.add(new Mark(text.substring(open + 2, close).replace("\\}", "}"), open));
                done = close + 1;
            }
            open = text.indexOf(opener, Math.max(done, open + 2));
        }
        literals.add(literal.append(text, done, text.length()).toString());
        return new Split(literals, marks);
    }

    private static int closingBrace(String text, int open) {
        int close = text.indexOf('}', open);
        while (close >= 0 && text.charAt(close - 1) == '\\') {
            close = text.indexOf('}', close + 1);
        }
        return close;
    }

    /** A text in pieces. There is a literal before each mark, and one after the last. */
    public record Split(List<String> literals, List<Mark> marks) {}

    /** What stands between the braces, and the offset at which the mark starts. */
    public record Mark(String content, int offset) {}
}
