package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A rendered query as tokens, from which pieces are copied with their parameters. */
final class QueryTokens {
    /** A comment that MySQL runs, unless it holds a single hint that changes no row. */
    private static final Pattern CODE_IN_COMMENT = Pattern.compile(
            "/\\*M?!(?!\\d*+\\s*+(sql_\\w++|straight_join|high_priority)\\s*+\\*/)", Pattern.CASE_INSENSITIVE);

    final Tokens tokens;
    final Syntax syntax;
    final RenderedSql rendered;

    /** How many parameters come before each token. */
    private final int[] parametersBefore;

    QueryTokens(RenderedSql rendered, Syntax syntax) {
        this.rendered = rendered;
        this.syntax = syntax;
        this.tokens = Tokens.of(rendered.sql(), syntax);
        this.parametersBefore = new int[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            parametersBefore[i + 1] = parametersBefore[i] + (tokens.kind(i) == TokenKind.PARAMETER ? 1 : 0);
        }
        requireAValueForEachMark();
    }

    private QueryTokens(QueryTokens sameText, RenderedSql rendered) {
        this.rendered = rendered;
        this.syntax = sameText.syntax;
        this.tokens = sameText.tokens;
        this.parametersBefore = sameText.parametersBefore;
        requireAValueForEachMark();
    }

    /** Returns these tokens for another call that rendered the same text. */
    QueryTokens withValuesOf(RenderedSql sameText) {
        return new QueryTokens(this, sameText);
    }

    /** Returns these tokens with null for each value, to be kept beyond the call. */
    QueryTokens withoutValues() {
        int marks = parametersBefore[tokens.size()];
        return withValuesOf(new RenderedSql(rendered.sql(), new Placeholder[marks], new Object[marks]));
    }

    @SuppressWarnings("ReferenceEquality") // most dialects have one syntax, and comparing two takes long
    boolean isOf(String sql, Syntax other) {
        return rendered.sql().equals(sql) && (syntax == other || syntax.equals(other));
    }

    private void requireAValueForEachMark() {
        int marks = parametersBefore[tokens.size()];
        if (marks != rendered.values().length && !hasCodeInComments()) {
            throw new ExecutorException(
                    "It cannot be paged: it has " + rendered.values().length + " values, but " + marks
                            + " ? marks outside its strings and comments. Look for an unclosed quote, or a #{} inside quotes.");
        }
    }

    /** Whether the server runs such a comment depends on its version, so nothing tells what the query's clauses are. */
    boolean hasCodeInComments() {
        return syntax.has(Syntax.Rule.CODE_IN_COMMENTS)
                && rendered.sql().indexOf('!') >= 0
                && IntStream.rangeClosed(0, tokens.size())
                        .anyMatch(i -> CODE_IN_COMMENT.matcher(gapBefore(i)).find());
    }

    /** The white space and the comments between a token and the one before it. */
    String gapBefore(int token) {
        return rendered.sql().substring(tokens.end(token - 1), tokens.start(token));
    }

    SqlFragment text(int from, int to) {
        return from >= to
                ? new SqlFragment("")
                : new SqlFragment(
                        rendered.sql().substring(tokens.start(from), tokens.end(to - 1)),
                        parametersBefore[from],
                        parametersBefore[to]);
    }

    SqlFragment text(TokenRange range) {
        return text(range.from(), range.to());
    }

    /** All that comes before a token, comments too: proxies route by a leading one. */
    SqlFragment before(int token) {
        return new SqlFragment(rendered.sql().substring(0, tokens.start(token)), 0, parametersBefore[token]);
    }

    /** Returns the whole number that a token is or is bound to, or -1. */
    long number(int token) {
        if (tokens.kind(token) == TokenKind.PARAMETER) {
            Object value = rendered.values()[parametersBefore[token]];
            return value instanceof Integer || value instanceof Long || value instanceof Short
                    ? ((Number) value).longValue()
                    : -1;
        }
        String text = tokens.text(token);
        boolean digits = tokens.kind(token) == TokenKind.NUMBER
                && text.length() < 19
                && text.chars().allMatch(Character::isDigit);
        return digits ? Long.parseLong(text) : -1;
    }

    /** Whether a token is one of these keywords, and not a name that is spelled like one. */
    boolean isKeyword(int token, String... words) {
        for (String word : words) {
            if (tokens.is(token, word)) {
                return !tokens.is(token - 1, '.') && !tokens.is(token - 1, "as") && !tokens.is(token + 1, '.');
            }
        }
        return false;
    }

    /** Whether a token is a word such as {@code UNION}. */
    boolean isSetOperator(int token) {
        return isKeyword(token, "union", "intersect", "except", "minus");
    }

    /** Whether a token is a name that has no qualifier, and is neither one itself nor a function. */
    boolean isBareName(int token) {
        return tokens.isName(token)
                && !tokens.is(token - 1, '.')
                && !tokens.is(token + 1, '.')
                && !tokens.is(token + 1, '(');
    }

    /** Whether the tokens are a name, with or without qualifiers. */
    boolean isPath(TokenRange range) {
        for (int i = range.from(); i < range.to(); i++) {
            if ((i - range.from()) % 2 == 0 ? !tokens.isName(i) : !tokens.is(i, '.')) {
                return false;
            }
        }
        return range.size() % 2 == 1;
    }

    /** Whether two pieces are sure to mean the same. */
    boolean same(TokenRange one, TokenRange other) {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            int token = one.from() + i;
            String text = tokens.text(other.from() + i);
            same = tokens.is(token, text)
                    || (tokens.kind(token) != TokenKind.PARAMETER
                            && tokens.text(token).equals(text));
        }
        return same;
    }

    /** Returns an order key without its {@code ASC}, {@code DESC}, {@code NULLS FIRST} or {@code NULLS LAST}. */
    TokenRange withoutDirection(TokenRange key) {
        int end = key.to();
        end -= isKeyword(end - 2, "nulls") && end - 2 > key.from() ? 2 : 0;
        end -= isKeyword(end - 1, "asc", "desc") && end - 1 > key.from() ? 1 : 0;
        return new TokenRange(key.from(), end);
    }

    /** Whether one of these keywords is among the tokens, at any depth. */
    boolean hasKeyword(TokenRange range, String... words) {
        return IntStream.range(range.from(), range.to()).anyMatch(i -> isKeyword(i, words));
    }

    /** Splits at the commas that no parentheses, brackets or braces enclose. */
    List<TokenRange> split(TokenRange list) {
        List<TokenRange> parts = new ArrayList<>();
        int from = list.from();
        int open = 0;
        for (int i = from; i < list.to(); i++) {
            if (tokens.is(i, '(') || tokens.is(i, '[') || tokens.is(i, '{')) {
                open++;
            } else if (tokens.is(i, ')') || tokens.is(i, ']') || tokens.is(i, '}')) {
                open--;
            } else if (open == 0 && tokens.is(i, ',')) {
                parts.add(new TokenRange(from, i));
                from = i + 1;
            }
        }
        if (from < list.to()) {
            parts.add(new TokenRange(from, list.to()));
        }
        return parts;
    }
}
