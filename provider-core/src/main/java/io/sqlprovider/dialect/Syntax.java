package io.sqlprovider.dialect;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a database reads the text of a statement: its comments, strings and names. It is immutable.
 *
 * <pre>{@code
 * Syntax syntax = Dialect.named("MySQL").syntax().without(Syntax.Rule.BACKSLASH_ESCAPES);
 * }</pre>
 */
public final class Syntax {
    private static final Syntax STANDARD =
            of(Rule.UNCERTAIN, Rule.ESCAPE_STRINGS, Rule.DOLLAR_QUOTES, Rule.BRACKET_NAMES);

    private final int rules;
    private final Set<String> functions;
    private final Set<String> reservedWords;
    private final int hash;

    /** A way in which a database departs from standard SQL. */
    public enum Rule {
        /** The database is unknown, so {@code #} and {@code \'} are judged by what stands around them. */
        UNCERTAIN,
        /** {@code #} starts a comment. */
        HASH_COMMENTS,
        /** {@code //} starts a comment. */
        SLASH_COMMENTS,
        /** Two dashes start a comment only before white space, so {@code 1--1} is a subtraction. */
        DASH_COMMENTS_NEED_SPACE,
        /** A block comment may hold another one. */
        NESTED_COMMENTS,
        /** The server runs the SQL in a block comment that starts with an exclamation mark. */
        CODE_IN_COMMENTS,
        /** A backslash escapes the next character of a string. */
        BACKSLASH_ESCAPES,
        /** A string that is written as {@code E'…'} has backslash escapes. */
        ESCAPE_STRINGS,
        /** {@code q'[it's]'} is a string, with any delimiter in place of the brackets. */
        DELIMITED_STRINGS,
        /** {@code $tag$…$tag$} is a string. */
        DOLLAR_QUOTES,
        /** {@code "text"} may be a string. It can define an alias, but cannot refer to one. */
        DOUBLE_QUOTED_STRINGS,
        /** {@code [name]} is a quoted name, unless it looks like an array's subscript. */
        BRACKET_NAMES,
        /** {@code [a-z]} is a wildcard in a {@code LIKE} pattern. */
        BRACKETS_IN_LIKE,
        /** A query may end in hints, written as {@code OPTION (…)}. */
        ENDS_IN_OPTIONS,
        /** {@code 2fa} is one name, and not a number before a word. */
        NAMES_START_WITH_DIGITS,
        /** {@code LIMIT} is always a keyword, and never a name. */
        LIMIT_IS_RESERVED,
        /** {@code VALUES 1} and {@code TABLE t} may stand in an expression without parentheses, and then take a limit that follows. */
        BARE_SUBQUERIES
    }

    private Syntax(int rules, Set<String> functions, Set<String> reservedWords) {
        this.rules = rules;
        this.functions = functions;
        this.reservedWords = reservedWords;
        this.hash = Objects.hash(rules, functions, reservedWords);
    }

    /** Returns the syntax for an unknown database: standard SQL, and others' quoting where it can mean nothing else. */
    public static Syntax standard() {
        return STANDARD;
    }

    /** Returns standard SQL with exactly these departures. */
    public static Syntax of(Rule... rules) {
        return new Syntax(bitsOf(rules), Set.of(), Set.of());
    }

    /** Returns a copy that also has these rules. */
    public Syntax with(Rule... added) {
        return new Syntax(rules | bitsOf(added), functions, reservedWords);
    }

    /** Returns a copy that lacks these rules. */
    public Syntax without(Rule... removed) {
        return new Syntax(rules & ~bitsOf(removed), functions, reservedWords);
    }

    /**
     * Returns a copy that also knows these functions, which white space separates. Name only functions that neither
     * read nor write a table: the cache trusts a query that calls no others.
     */
    public Syntax withFunctions(String names) {
        return new Syntax(rules, union(functions, names), reservedWords);
    }

    /** Returns a copy that also reserves these words, which white space separates. Generated SQL quotes them if
     * the dialect is set in the configuration. */
    public Syntax withReservedWords(String words) {
        return new Syntax(rules, functions, union(reservedWords, words));
    }

    /** Whether the database follows a rule. */
    public boolean has(Rule rule) {
        return (rules & bitOf(rule)) != 0;
    }

    /** Whether {@link #withFunctions} was given this name, which must be in lower case. */
    public boolean hasFunction(String name) {
        return functions.contains(name);
    }

    /** Whether {@link #withReservedWords} was given this word, which must be in lower case. */
    public boolean reserves(String word) {
        return reservedWords.contains(word);
    }

    @SuppressWarnings("EnumOrdinal") // the bits are never stored
    private static int bitOf(Rule rule) {
        return 1 << rule.ordinal();
    }

    private static int bitsOf(Rule... rules) {
        return Stream.of(rules).mapToInt(Syntax::bitOf).reduce(0, (a, b) -> a | b);
    }

    private static Set<String> union(Set<String> words, String more) {
        return Stream.concat(
                        words.stream(),
                        Pattern.compile("\\s+").splitAsStream(more.strip().toLowerCase(Locale.ROOT)))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Syntax that
                && rules == that.rules
                && functions.equals(that.functions)
                && reservedWords.equals(that.reservedWords);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
