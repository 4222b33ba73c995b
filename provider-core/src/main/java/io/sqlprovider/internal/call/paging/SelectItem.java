package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.Tokens;

/**
 * One entry of a select list.
 *
 * @param label the token that names its column, or -1 where only the database knows the name
 * @param star whether it stands for any number of columns
 */
record SelectItem(TokenRange expression, int label, boolean star) {
    /** Words that can start or end an expression, and are not names. */
    private static final String[] NOT_NAMES = {
        "null",
        "true",
        "false",
        "end",
        "not",
        "binary",
        "interval",
        "isnull",
        "notnull",
        "user",
        "current_user",
        "current_date",
        "current_time",
        "current_timestamp",
        "localtime",
        "localtimestamp"
    };

    static SelectItem of(QueryTokens source, TokenRange item) {
        Tokens tokens = source.tokens;
        int last = item.to() - 1;
        for (int i = item.from(); i <= last; i++) {
            if (tokens.is(i, '*')
                    && tokens.depth(i) == tokens.depth(item.from())
                    && (i == item.from() || tokens.is(i - 1, '.'))) {
                return new SelectItem(item, -1, true);
            }
        }
        if (tokens.is(last - 1, "as") && item.size() > 2) {
            return new SelectItem(new TokenRange(item.from(), last - 1), tokens.isName(last) ? last : -1, false);
        }
        if (!tokens.isName(last) || source.isKeyword(last, NOT_NAMES) || source.isKeyword(item.from(), NOT_NAMES)) {
            return new SelectItem(item, -1, false);
        }
        if (source.isPath(item)) {
            return new SelectItem(item, last, false);
        }
        TokenRange rest = new TokenRange(item.from(), last);
        boolean unit = source.hasKeyword(item, "interval")
                || source.isKeyword(last, "year", "month", "week", "day", "hour", "minute", "second");
        boolean aliased = source.isPath(rest) || (!unit && endsOperand(source, last - 1));
        return aliased ? new SelectItem(rest, last, false) : new SelectItem(item, -1, false);
    }

    /** Whether a token is sure to end an expression, so that a name after it is an alias. */
    private static boolean endsOperand(QueryTokens source, int token) {
        Tokens tokens = source.tokens;
        return switch (tokens.kind(token)) {
            case NUMBER, STRING, PARAMETER -> true;
            case SYMBOL -> tokens.is(token, ')');
            case WORD, QUOTED_NAME ->
                tokens.is(token, "end")
                        || (".+-*/".chars().anyMatch(symbol -> tokens.is(token - 1, (char) symbol))
                                && !source.isKeyword(token, NOT_NAMES));
            case END -> false;
        };
    }

    /** Whether the item is a column of a table, with or without an alias. */
    boolean isColumn(QueryTokens source) {
        return source.isPath(expression) && !source.isKeyword(expression.from(), NOT_NAMES);
    }

    /** Whether the label is a name of the item's own making. */
    boolean hasAlias() {
        return label >= expression.to();
    }
}
