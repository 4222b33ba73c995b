package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;

/** Recognises the expressions whose value for a row is the same whichever other rows the query has. */
final class RowExpressions {

    /** What may stand before a parenthesis. Any other function might aggregate, number rows or return a set. */
    private static final String[] KNOWN_WORDS = """
            and or not in exists case when then else between like
            cast convert char varchar decimal numeric coalesce ifnull nullif nvl if greatest least
            concat concat_ws upper lower trim substr substring replace left right length
            abs round floor ceil mod date year month day extract date_format to_char
            """.strip().split("\\s+");

    private RowExpressions() {}

    /** Whether a word stands where a type, a unit or a collation may, so that it need not be a column. */
    static boolean mayBeKeyword(QueryTokens source, int word) {
        Tokens tokens = source.tokens;
        boolean startsOperand = tokens.kind(word - 1) == TokenKind.SYMBOL
                ? !tokens.is(word - 1, ')') && !tokens.is(word - 1, ':')
                : source.isKeyword(word - 1, "by", "case", "when", "then", "else", "and", "or", "not");
        return !startsOperand
                || source.isKeyword(word, KNOWN_WORDS)
                || tokens.is(word + 1, "from")
                || tokens.kind(word + 1) == TokenKind.STRING;
    }

    static boolean dependsOnOneRow(QueryTokens source, TokenRange expression) {
        Tokens tokens = source.tokens;
        int i = expression.from();
        while (i < expression.to()) {
            if (tokens.isName(i) && tokens.is(i + 1, '(') && !source.isKeyword(i, KNOWN_WORDS)) {
                return false;
            }
            boolean subquery = tokens.is(i, '(') && tokens.is(i + 1, "select");
            i = (subquery ? tokens.closing(i) : i) + 1;
        }
        return true;
    }
}
