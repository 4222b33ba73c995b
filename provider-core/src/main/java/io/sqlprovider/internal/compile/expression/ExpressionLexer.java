package io.sqlprovider.internal.compile.expression;

import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads an expression one token at a time. The fields describe the current token. */
final class ExpressionLexer {
    enum Kind {
        NAME,
        LITERAL,
        SYMBOL,
        END
    }

    // Longer symbols come before their prefixes.
    private static final String[] SYMBOLS = {
        ".", "!=", "==", "(", ")", ">>>", ">>", ">=", ">", "<<", "<=", "<", "&&", "||", "[^]", "[|]", "[$]", "[*]",
        "?.", "!", "=", ",", "+", "-", "*", "/", "%", "&", "|", "^", "~", "?", ":", "[", "]", "{", "}", "#", "@"
    };

    private final String text;
    private int next;

    Kind kind = Kind.END;

    /** The spelling of a name or a symbol, and empty for other tokens. */
    String word = "";

    @Nullable
    Object literal;

    int start;
    int previousEnd;

    ExpressionLexer(String text) {
        this.text = withUnicodeEscapesReplaced(text);
        advance();
    }

    /** A syntax error at the current token. */
    ExpressionFailure error(String problem) {
        return new ExpressionFailure(problem, text.substring(start, Math.min(next, text.length()))).at(start);
    }

    void advance() {
        previousEnd = next;
        while (next < text.length() && " \t\n\r\f".indexOf(text.charAt(next)) >= 0) {
            next++;
        }
        start = next;
        word = "";
        char c = peek(0);
        if (next == text.length()) {
            kind = Kind.END;
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            kind = Kind.LITERAL;
            literal = number();
        } else if (c == '\'' || c == '"' || c == '`') {
            kind = Kind.LITERAL;
            literal = quoted(c);
        } else if (isNameStart(c)) {
            do {
                next++;
            } while (isNameStart(peek(0)) || Character.isDigit(peek(0)));
            kind = Kind.NAME;
            word = text.substring(start, next);
        } else {
            kind = Kind.SYMBOL;
            word = symbol(c);
            next += word.length();
        }
    }

    private String symbol(char first) {
        for (String symbol : SYMBOLS) {
            // In "a ?.5 : 1" the dot belongs to the number.
            if (symbol.charAt(0) == first
                    && text.startsWith(symbol, next)
                    && !(symbol.equals("?.") && isDigit(peek(2)))) {
                return symbol;
            }
        }
        next++;
        throw error("the character {} has no meaning here.");
    }

    private Object number() {
        try {
            if (peek(0) == '0' && Character.toLowerCase(peek(1)) == 'x') {
                next += 2;
                while (peek(0) < 128 && Character.digit(peek(0), 16) >= 0) {
                    next++;
                }
                return integer(text.substring(start + 2, next), 16);
            }
            skipDigits();
            int integerEnd = next;
            if (peek(0) == '.') {
                next++;
                skipDigits();
            }
            int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
            if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
                next += 1 + sign;
                skipDigits();
            }
            String digits = text.substring(start, next);
            if (takeSuffix('b')) {
                return NumberOperands.toBigDecimal(digits);
            }
            if (takeSuffix('f')) {
                return Float.valueOf(digits);
            }
            if (takeSuffix('d') || next > integerEnd) {
                return Double.valueOf(digits);
            }
            return integer(digits, digits.charAt(0) == '0' ? 8 : 10);
        } catch (NumberFormatException e) {
            throw error("the number {} is malformed or too large.");
        } catch (ExpressionFailure e) {
            throw e.at(start);
        }
    }

    private Object integer(String digits, int radix) {
        if (takeSuffix('h')) {
            return new BigInteger(NumberOperands.checkLength(digits), radix);
        }
        long value = Long.parseLong(digits, radix);
        if (takeSuffix('l') || value > Integer.MAX_VALUE) {
            return value;
        }
        return (int) value;
    }

    private boolean takeSuffix(char lowerCase) {
        boolean present = peek(0) == lowerCase || peek(0) == Character.toUpperCase(lowerCase);
        if (present) {
            next++;
        }
        return present;
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            next++;
        }
    }

    /** One character between single quotes is a {@code Character}, and anything else a {@code String}. */
    private Object quoted(char quote) {
        StringBuilder value = new StringBuilder();
        for (next++; peek(0) != quote; ) {
            if (next >= text.length()) {
                throw error("the quote is never closed.");
            }
            char c = text.charAt(next++);
            value.append(c == '\\' ? escaped() : c);
        }
        next++;
        if (quote != '"' && value.length() == 1) {
            return value.charAt(0);
        }
        if (quote == '`') {
            throw error("backticks hold exactly one character.");
        }
        return value.toString();
    }

    private char escaped() {
        char c = peek(0);
        int simple = "ntbrf\\'\"`".indexOf(c);
        if (simple >= 0) {
            next++;
            return "\n\t\b\r\f\\'\"`".charAt(simple);
        }
        if (c < '0' || c > '7') {
            throw new ExpressionFailure("this is no escape. Write a backslash as \\\\.").at(next - 1);
        }
        int code = 0;
        for (int left = c <= '3' ? 3 : 2; left > 0 && peek(0) >= '0' && peek(0) <= '7'; left--) {
            code = code * 8 + (text.charAt(next++) - '0');
        }
        return (char) code;
    }

    private char peek(int ahead) {
        return next + ahead < text.length() ? text.charAt(next + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** OGNL takes nearly all of the Latin and CJK blocks for letters, their symbols too. */
    private static boolean isNameStart(char c) {
        return Character.isJavaIdentifierStart(c) || (c >= 0x100 && c <= 0x1fff) || (c >= 0x3040 && c <= 0x3d2d);
    }

    /** As in Java source, a Unicode escape stands for its character anywhere, not only between quotes. */
    private static String withUnicodeEscapesReplaced(String text) {
        if (!text.contains("\\u")) {
            return text;
        }
        StringBuilder replaced = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            if (text.startsWith("\\u", i)) {
                int digits = i + 1;
                while (text.startsWith("u", digits)) {
                    digits++;
                }
                try {
                    replaced.append((char) HexFormat.fromHexDigits(text, digits, digits + 4));
                } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                    throw new ExpressionFailure("a Unicode escape needs four hexadecimal digits.").at(i);
                }
                i = digits + 4;
            } else {
                int end = i + (text.startsWith("\\\\", i) ? 2 : 1);
                replaced.append(text, i, end);
                i = end;
            }
        }
        return replaced.toString();
    }
}
