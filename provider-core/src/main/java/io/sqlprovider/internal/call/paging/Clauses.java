package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;

/**
 * Where the outermost clauses of a query lie. Paging needs no more of the grammar than this, so whatever a database
 * allows within a clause is passed on untouched.
 *
 * @param body from after any {@code WITH} until the first of the other three
 * @param order the keys, without {@code ORDER BY}
 * @param limit {@code LIMIT}, {@code OFFSET} and {@code FETCH}
 * @param lock {@code FOR UPDATE} and its like, or an isolation level such as {@code WITH UR}
 */
record Clauses(TokenRange body, TokenRange order, TokenRange limit, TokenRange lock) {

    static Clauses of(QueryTokens source) {
        Tokens tokens = source.tokens;
        int end = tokens.size();
        while (tokens.is(end - 1, ';')) {
            end--;
        }
        requireOneReadingStatement(source, end);
        return of(source, new TokenRange(0, end));
    }

    private static Clauses of(QueryTokens source, TokenRange query) {
        Tokens tokens = source.tokens;
        int start = bodyStart(source, query);
        int end = query.to();
        while (tokens.is(start, '(') && tokens.closing(start) == end - 1 && !tokens.is(start + 1, "with")) {
            start++;
            end--;
        }
        requireSubqueriesInParentheses(source, start, end);
        int order = end;
        int limit = end;
        int lock = end;
        for (int i = start; i < end; i = tokens.is(i, '(') ? tokens.closing(i) + 1 : i + 1) {
            if (tokens.is(i, "order") && tokens.is(i + 1, "by") && !tokens.is(i - 1, "for")) {
                order = i;
            } else if (startsLimit(source, i)) {
                limit = Math.min(limit, i);
            } else if (startsLock(source, i)) {
                lock = Math.min(lock, i);
            }
        }
        int tail = Math.min(limit, lock);
        return new Clauses(
                new TokenRange(start, Math.min(order, tail)),
                order < tail ? new TokenRange(order + 2, tail) : TokenRange.NONE,
                new TokenRange(limit, lock > limit ? lock : end),
                new TokenRange(lock, limit > lock ? limit : end));
    }

    private static void requireOneReadingStatement(QueryTokens source, int end) {
        Tokens tokens = source.tokens;
        for (int i = 0; i < end; i++) {
            boolean opens = tokens.is(i - 1, '(') || tokens.is(i - 1, ')');
            boolean writes = (source.isKeyword(i, "insert", "merge") && tokens.is(i + 1, "into"))
                    || (tokens.is(i, "delete") && tokens.is(i + 1, "from"))
                    || (tokens.is(i, "update") && tokens.isName(i + 1));
            if (tokens.is(i, ';') || (opens && writes)) {
                throw notAQuery();
            }
        }
    }

    /** H2 takes {@code where a = select ...}, and would give that subquery the limit which is meant for the page. */
    private static void requireSubqueriesInParentheses(QueryTokens source, int start, int end) {
        Tokens tokens = source.tokens;
        boolean inSelect = false;
        boolean amongTables = false;
        for (int i = start; i < end; i = tokens.is(i, '(') ? tokens.closing(i) + 1 : i + 1) {
            if (source.isSetOperator(i)) {
                inSelect = false;
                amongTables = false;
            } else if (startsTables(source, i)) {
                amongTables = true;
            } else if (source.isKeyword(i, "where", "group", "having", "window", "qualify", "order")) {
                amongTables = false;
            } else if (source.isKeyword(i, "select") || startsOtherQuery(source, i, amongTables)) {
                if (inSelect) {
                    throw new ExecutorException(
                            "It cannot be paged or sorted, because a subquery has no parentheses around it. Add them.");
                }
                inSelect = true;
            }
        }
    }

    private static boolean startsTables(QueryTokens source, int i) {
        return source.isKeyword(i, "from")
                && !(source.isKeyword(i - 1, "distinct") && source.isKeyword(i - 2, "is", "not"));
    }

    /** {@code TABLE(...)} is a function, and {@code VALUES} may also be one of the query's tables. */
    private static boolean startsOtherQuery(QueryTokens source, int i, boolean amongTables) {
        if (!source.syntax.has(Syntax.Rule.BARE_SUBQUERIES)) {
            return false;
        }
        boolean inPlaceOfTable = amongTables
                && (startsTables(source, i - 1) || source.isKeyword(i - 1, "join") || source.tokens.is(i - 1, ','));
        return source.isKeyword(i, "table")
                ? source.tokens.isName(i + 1)
                : source.isKeyword(i, "values") && !inPlaceOfTable;
    }

    private static int bodyStart(QueryTokens source, TokenRange query) {
        Tokens tokens = source.tokens;
        boolean with = tokens.is(query.from(), "with");
        for (int i = query.from(); i < query.to(); i = tokens.is(i, '(') ? tokens.closing(i) + 1 : i + 1) {
            if (source.isKeyword(i, "select", "values", "table")
                    || (tokens.is(i, '(') && (!with || tokens.is(i - 1, ')')))) {
                return i;
            }
            if (!with) {
                break;
            }
        }
        throw notAQuery();
    }

    private static ExecutorException notAQuery() {
        return new ExecutorException("It cannot be paged or sorted, because it is not a single query that only reads.");
    }

    private static boolean startsLimit(QueryTokens source, int i) {
        Tokens tokens = source.tokens;
        if (source.isKeyword(i, "fetch")) {
            return source.isKeyword(i + 1, "first", "next");
        }
        TokenKind next = tokens.kind(i + 1);
        boolean amount = next == TokenKind.NUMBER
                || next == TokenKind.PARAMETER
                || tokens.is(i + 1, '(')
                || source.isKeyword(i + 1, "all", "null", "cast");
        // OFFSET is not reserved everywhere, and may be a column.
        return source.isKeyword(i, "offset")
                ? amount
                : source.isKeyword(i, "limit") && (amount || source.syntax.has(Syntax.Rule.LIMIT_IS_RESERVED));
    }

    private static boolean startsLock(QueryTokens source, int i) {
        return (source.isKeyword(i, "for") && source.isKeyword(i + 1, "update", "share", "no", "key", "read", "fetch"))
                || (source.isKeyword(i, "with") && source.isKeyword(i + 1, "ur", "cs", "rs", "rr"))
                || (source.isKeyword(i, "option")
                        && source.tokens.is(i + 1, '(')
                        && source.syntax.has(Syntax.Rule.ENDS_IN_OPTIONS))
                || (source.isKeyword(i, "lock") && source.isKeyword(i + 1, "in") && source.isKeyword(i + 2, "share"));
    }
}
