package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the text of a select says by itself. It holds no bound value, so calls share it. Immutable.
 *
 * @param items the select list; of a union, the first one. Empty for {@code VALUES} and {@code TABLE}.
 * @param listEnd the token after the select list
 * @param where the token {@code WHERE} of the outermost select, or the end of the body
 * @param hasFurtherClause whether a keyword after {@code FROM} makes it more than a filtered join
 * @param compound whether the body is anything but one select with its own select list
 * @param picksRows whether the body chooses rows by the order, with {@code TOP}, or hides a limit
 * @param listHasParentheses whether the select list may call a function
 */
record SelectOutline(
        QueryTokens tokens,
        Clauses clauses,
        List<SelectItem> items,
        int listEnd,
        int where,
        boolean hasFurtherClause,
        boolean distinctOn,
        boolean distinct,
        boolean compound,
        boolean grouped,
        boolean picksRows,
        boolean listHasParentheses) {

    private static final String[] MODIFIERS = {
        "all", "distinct", "distinctrow", "straight_join", "sql_small_result", "sql_big_result"
    };

    /** MySQL refuses these in a subquery. */
    static final String[] STATEMENT_HINTS = {
        "high_priority", "sql_buffer_result", "sql_cache", "sql_no_cache", "sql_calc_found_rows"
    };

    private static final String[] FURTHER_CLAUSES = {
        "window", "connect", "start", "into", "procedure", "option", "with", "for", "tablesample", "sample"
    };

    static SelectOutline of(QueryTokens source) {
        return new Reader(source.withoutValues()).read();
    }

    private static final class Reader {
        private final QueryTokens source;
        private final Clauses clauses;
        private final List<SelectItem> items = new ArrayList<>();
        private int listEnd;
        private int where;
        private boolean hasFurtherClause;
        private boolean distinctOn;
        private boolean distinct;
        private boolean compound;
        private boolean grouped;
        private boolean picksRows;

        Reader(QueryTokens source) {
            this.source = source;
            this.clauses = Clauses.of(source);
        }

        SelectOutline read() {
            readSelectList();
            readBody();
            return new SelectOutline(
                    source,
                    clauses,
                    List.copyOf(items),
                    listEnd,
                    where,
                    hasFurtherClause,
                    distinctOn,
                    distinct,
                    compound,
                    grouped,
                    picksRows,
                    IntStream.range(clauses.body().from(), listEnd).anyMatch(i -> source.tokens.is(i, '(')));
        }

        private void readSelectList() {
            Tokens tokens = source.tokens;
            int select = clauses.body().from();
            while (tokens.is(select, '(')) {
                select++;
            }
            compound = select > clauses.body().from() || !tokens.is(select, "select");
            if (!tokens.is(select, "select")) {
                return;
            }
            int first = select + 1;
            for (; source.isKeyword(first, MODIFIERS) || source.isKeyword(first, STATEMENT_HINTS); first++) {
                distinct |= source.isKeyword(first, "distinct", "distinctrow");
            }
            boolean top = tokens.is(first, "top")
                    && (source.number(first + 1) >= 0
                            || tokens.kind(first + 1) == TokenKind.PARAMETER
                            || tokens.is(first + 1, '('));
            distinctOn = distinct && tokens.is(first, "on");
            if (top || distinctOn) {
                picksRows = top;
                first = after(first + 1);
            }
            listEnd = first;
            while (listEnd < clauses.body().to() && !endsList(listEnd)) {
                listEnd = after(listEnd);
            }
            source.split(new TokenRange(first, listEnd)).forEach(item -> items.add(SelectItem.of(source, item)));
        }

        private boolean endsList(int i) {
            boolean comparison = source.isKeyword(i - 1, "distinct") && source.isKeyword(i - 2, "is", "not");
            return source.tokens.is(i, ')')
                    || joinsQueries(i)
                    || (source.isKeyword(i, "from", "where", "having") && !comparison);
        }

        private boolean joinsQueries(int i) {
            Tokens tokens = source.tokens;
            boolean operand =
                    tokens.is(i + 1, '(') || source.isKeyword(i + 1, "select", "all", "distinct", "values", "table");
            return operand && source.isSetOperator(i) && !tokens.is(i - 1, '*');
        }

        private void readBody() {
            Tokens tokens = source.tokens;
            TokenRange body = clauses.body();
            where = body.to();
            for (int i = body.from(); i < body.to(); i = after(i)) {
                where = source.isKeyword(i, "where") ? i : where;
                hasFurtherClause |= source.isKeyword(i, FURTHER_CLAUSES);
                compound |= joinsQueries(i);
                grouped |=
                        source.isKeyword(i, "having", "qualify") || (tokens.is(i, "group") && tokens.is(i + 1, "by"));
            }
            // One query in parentheses may have a limit of its own, next to which PostgreSQL takes no second.
            picksRows |= tokens.is(body.from(), '(') && after(body.from()) == body.to();
        }

        private int after(int token) {
            return (source.tokens.is(token, '(') ? source.tokens.closing(token) : token) + 1;
        }
    }
}
