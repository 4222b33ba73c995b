package io.sqlprovider.internal.base.sqltext;

import static io.sqlprovider.internal.base.sqltext.Spans.at;
import static io.sqlprovider.internal.base.sqltext.Spans.isDigit;
import static io.sqlprovider.internal.base.sqltext.Spans.isWordPart;

import io.sqlprovider.dialect.Syntax;
import java.util.Arrays;

/**
 * The tokens of a SQL text, without its comments, read by index. Any index may be asked for, so looking ahead or back
 * needs no range check: outside the text lies {@link TokenKind#END}. Immutable.
 */
public final class Tokens {
    private static final TokenKind[] KINDS = TokenKind.values();

    // One array instead of an object for each token, because text that is glued together is read anew on each call.
    private static final int KIND = 0;
    private static final int START = 1;
    private static final int END = 2;
    private static final int DEPTH = 3;
    private static final int FIELDS = 4;

    private final String sql;
    private final int[] fields;
    private final int size;

    private Tokens(String sql, int[] fields, int size) {
        this.sql = sql;
        this.fields = fields;
        this.size = size;
    }

    public static Tokens of(String sql, Syntax syntax) {
        int[] fields = new int[FIELDS * 32];
        int used = 0;
        int depth = 0;
        int start = skipBlank(sql, 0, syntax);
        while (start < sql.length()) {
            char c = sql.charAt(start);
            int quote = isStringPrefix(c) && at(sql, start + 1) == '\'' ? start + 1 : start;
            TokenKind kind;
            int end;
            if ((end = Spans.stringEnd(sql, quote, syntax)) > quote) {
                kind = TokenKind.STRING;
            } else if ((end = Spans.quotedNameEnd(sql, start, syntax)) > start) {
                kind = TokenKind.QUOTED_NAME;
            } else if (Spans.isWordStart(c)) {
                kind = TokenKind.WORD;
                end = wordEnd(sql, start);
            } else if (isDigit(c)) {
                // MySQL lets a name start with digits.
                int number = numberEnd(sql, start);
                end = wordEnd(sql, number);
                kind = end == number ? TokenKind.NUMBER : TokenKind.WORD;
            } else if (c == '?' && at(sql, start + 1) == '?') {
                kind = TokenKind.SYMBOL;
                end = start + 2;
            } else {
                kind = c == '?' ? TokenKind.PARAMETER : TokenKind.SYMBOL;
                end = start + 1;
            }
            if (used == fields.length) {
                fields = Arrays.copyOf(fields, used * 2);
            }
            if (c == ')' && depth > 0) {
                depth--;
            }
            fields[used + KIND] = kind.ordinal();
            fields[used + START] = start;
            fields[used + END] = end;
            fields[used + DEPTH] = c == '(' ? depth++ : depth;
            used += FIELDS;
            start = skipBlank(sql, end, syntax);
        }
        return new Tokens(sql, fields, used / FIELDS);
    }

    private static int skipBlank(String sql, int from, Syntax syntax) {
        int i = from;
        while (i < sql.length()) {
            int end = Spans.isSpace(sql.charAt(i)) ? i + 1 : Spans.commentEnd(sql, i, syntax);
            if (end == i) {
                break;
            }
            i = end;
        }
        return i;
    }

    private static boolean isStringPrefix(char c) {
        return "EeNnXxBb".indexOf(c) >= 0;
    }

    private static int wordEnd(String sql, int from) {
        int i = from;
        while (isWordPart(at(sql, i))) {
            i++;
        }
        return i;
    }

    private static int numberEnd(String sql, int start) {
        int i = digitsEnd(sql, start);
        if (at(sql, i) == '.' && isDigit(at(sql, i + 1))) {
            i = digitsEnd(sql, i + 1);
        }
        if (at(sql, i) == 'e' || at(sql, i) == 'E') {
            int exponent = at(sql, i + 1) == '+' || at(sql, i + 1) == '-' ? i + 2 : i + 1;
            return isDigit(at(sql, exponent)) ? digitsEnd(sql, exponent) : i;
        }
        return i;
    }

    private static int digitsEnd(String sql, int from) {
        int i = from;
        while (isDigit(at(sql, i))) {
            i++;
        }
        return i;
    }

    public String sql() {
        return sql;
    }

    public int size() {
        return size;
    }

    public TokenKind kind(int index) {
        return exists(index) ? KINDS[fields[index * FIELDS + KIND]] : TokenKind.END;
    }

    /** The offset of the token's first character. */
    public int start(int index) {
        return offset(index, START);
    }

    /** The offset after the token's last character. */
    public int end(int index) {
        return offset(index, END);
    }

    /** How many parentheses enclose the token. A parenthesis has the depth of what surrounds it. */
    public int depth(int index) {
        return exists(index) ? fields[index * FIELDS + DEPTH] : 0;
    }

    /** The token as written. */
    public String text(int index) {
        return sql.substring(start(index), end(index));
    }

    /** Whether the token is this keyword, in any case and without quotes. */
    public boolean is(int index, String word) {
        return kind(index) == TokenKind.WORD
                && end(index) - start(index) == word.length()
                && sql.regionMatches(true, start(index), word, 0, word.length());
    }

    /** Whether the token is this symbol. */
    public boolean is(int index, char symbol) {
        return kind(index) == TokenKind.SYMBOL && sql.charAt(start(index)) == symbol;
    }

    /** Whether the token is a word or a quoted name. */
    public boolean isName(int index) {
        return kind(index) == TokenKind.WORD || kind(index) == TokenKind.QUOTED_NAME;
    }

    /** The token without the quotes of a quoted name, in the case in which it is written. */
    public String name(int index) {
        if (kind(index) != TokenKind.QUOTED_NAME) {
            return text(index);
        }
        char open = sql.charAt(start(index));
        String close = open == '[' ? "]" : String.valueOf(open);
        String rest = sql.substring(start(index) + 1, end(index));
        return (rest.endsWith(close) ? rest.substring(0, rest.length() - 1) : rest).replace(close + close, close);
    }

    /** The index of the parenthesis that closes the one at {@code open}, or {@link #size()} if none does. */
    public int closing(int open) {
        int i = open + 1;
        while (i < size && depth(i) > depth(open)) {
            i++;
        }
        return Math.min(i, size);
    }

    private boolean exists(int index) {
        return index >= 0 && index < size;
    }

    private int offset(int index, int field) {
        if (exists(index)) {
            return fields[index * FIELDS + field];
        }
        return index < 0 ? 0 : sql.length();
    }
}
