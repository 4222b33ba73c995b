package io.sqlprovider.internal.read.definition;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The name of one table or column.
 *
 * @param bare the name without quotes
 */
record Identifier(String bare, Quoting quoting) {
    private static final Pattern DOTS_OUTSIDE_QUOTES = Pattern.compile("\\.(?=(?:[^\"`]*[\"`][^\"`]*[\"`])*[^\"`]*$)");

    static Identifier parse(String written) {
        String inner = written.length() > 2 ? written.substring(1, written.length() - 1) : "";
        if (written.equals('"' + inner + '"')) {
            return new Identifier(inner, Quoting.EXACT);
        } else if (written.equals('`' + inner + '`')) {
            return new Identifier(inner, Quoting.FOLDED);
        } else if (written.equals('[' + inner + ']')) {
            return new Identifier(inner, Quoting.BRACKETS);
        }
        return new Identifier(written, ReservedWords.contains(written) ? Quoting.FOLDED : Quoting.NONE);
    }

    static List<Identifier> parseQualified(String written) {
        return DOTS_OUTSIDE_QUOTES.splitAsStream(written).map(Identifier::parse).toList();
    }

    /**
     * Returns the name under which a driver is asked for a generated key. It is in lower case unless it was quoted,
     * because PostgreSQL's driver quotes it. The other drivers ignore its case.
     */
    String forDriver() {
        return quoting == Quoting.EXACT ? bare : bare.toLowerCase(Locale.ROOT);
    }

    enum Quoting {
        NONE,
        /** In the database's own quotes, and in the upper or lower case that the database gives to unquoted names. */
        FOLDED,
        /** In the database's own quotes, in the case as written. */
        EXACT,
        BRACKETS
    }
}
