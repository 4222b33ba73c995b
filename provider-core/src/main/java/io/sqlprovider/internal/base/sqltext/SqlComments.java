package io.sqlprovider.internal.base.sqltext;

import io.sqlprovider.dialect.Syntax;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Where the SQL comments of one piece of text are. A comment or a string may run on through several pieces, as in
 * {@code -- <if>…</if>}, so each piece starts with what the one before it left open.
 */
public final class SqlComments implements IntPredicate {
    /** What is open at the start of a statement. */
    public static final String NOTHING_OPEN = "";

    /** The rules that an unknown database may turn out to have. */
    private static final Syntax POSSIBLE = Syntax.of(Syntax.Rule.HASH_COMMENTS, Syntax.Rule.BACKSLASH_ESCAPES);

    private final String text;
    private final String openBefore;
    private final Syntax syntax;
    private final BitSet commented = new BitSet(0);
    /** The line breaks that end a comment if the database turns out to have {@code #} comments. */
    private final BitSet afterNumberSign = new BitSet(0);

    private boolean searched;
    private boolean suspect;
    private @Nullable String openAfter;

    /** Reads nothing until it is asked. Not thread-safe. */
    public SqlComments(String text, String openBefore, Syntax syntax) {
        this.text = text;
        this.openBefore = openBefore;
        this.syntax = syntax;
    }

    /** Whether the character at this offset is part of a comment. */
    @Override
    public boolean test(int offset) {
        if (openAfter == null && !mayHoldComment()) {
            return false;
        }
        openAfter();
        return commented.get(offset + openBefore.length());
    }

    /** Returns the opening characters of the comment or string that the text does not close. */
    public String openAfter() {
        if (openAfter == null) {
            openAfter = text.isEmpty() ? openBefore : scan();
        }
        return openAfter;
    }

    /** Most texts have no comment, which searching tells far sooner than scanning does. */
    private boolean mayHoldComment() {
        if (!searched) {
            searched = true;
            boolean numberSign = false;
            for (int at = text.indexOf('#'); at >= 0 && !numberSign; at = text.indexOf('#', at + 1)) {
                numberSign = !text.startsWith("{", at + 1);
            }
            suspect = numberSign || !openBefore.isEmpty() || text.indexOf('/') >= 0 || text.contains("--");
        }
        return suspect;
    }

    private String scan() {
        // Only a span that is still open takes in the added space.
        String sql = openBefore + text + " ";
        int at = 0;
        int remarkEnd = 0;
        while (at < sql.length()) {
            char c = sql.charAt(at);
            if (c > '`' || c == ' ') {
                at++;
                continue;
            }
            int end = commentEnd(sql, at);
            boolean comment = end > at;
            if (!comment) {
                end = quotedEnd(sql, at);
            }
            if (c == '#' && end == at && syntax.has(Syntax.Rule.UNCERTAIN)) {
                int lineEnd = Spans.commentEnd(sql, at, POSSIBLE);
                afterNumberSign.set(lineEnd);
                remarkEnd = lineEnd < sql.length() && mayStartRemark(sql, at) ? lineEnd : remarkEnd;
            } else if (at < remarkEnd && end > remarkEnd) {
                // The quote in "# don't" opens nothing.
                end = remarkEnd;
            }
            if (comment) {
                commented.set(at, end);
            }
            if (end == sql.length()) {
                return opener(sql, at, comment);
            }
            at = Math.max(end, at + 1);
        }
        return NOTHING_OPEN;
    }

    private int commentEnd(String sql, int at) {
        if (sql.charAt(at) == '#' && syntax.has(Syntax.Rule.UNCERTAIN) && startsRemark(sql, at)) {
            return Spans.commentEnd(sql, at, POSSIBLE);
        }
        // MySQL runs what stands in such a comment.
        return sql.startsWith("/*!", at) ? at : Spans.commentEnd(sql, at, syntax);
    }

    /** On an unknown database a number sign may be an operator, but hardly at the start of a line and before a word. */
    private static boolean startsRemark(String sql, int at) {
        int before = at - 1;
        while (before >= 0 && isBlank(sql.charAt(before))) {
            before--;
        }
        int after = at + 1;
        while (after < sql.length() - 1 && isBlank(sql.charAt(after))) {
            after++;
        }
        return before >= 0 && sql.charAt(before) == '\n' && after > at + 1 && Character.isLetter(sql.charAt(after));
    }

    /** Whether a number sign stands apart, as it does not in {@code #temp}, {@code serial#} or {@code #>}. */
    private static boolean mayStartRemark(String sql, int at) {
        char next = sql.charAt(at + 1);
        return (isBlank(next) || next > 127) && (at == 0 || !Character.isLetterOrDigit(sql.charAt(at - 1)));
    }

    /** Whether the line break at this offset ends a comment, or might. */
    private boolean endsComment(int offset) {
        return offset > 0
                && ((test(offset - 1) && !test(offset) && !text.startsWith("*/", offset - 2))
                        || afterNumberSign.get(offset));
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private int quotedEnd(String sql, int at) {
        if (sql.startsWith("#{", at) || sql.startsWith("${", at)) {
            int close = sql.indexOf('}', at);
            return close < 0 ? sql.length() : close + 1;
        }
        int end = Math.max(Spans.stringEnd(sql, at, syntax), Spans.quotedNameEnd(sql, at, syntax));
        if (end == at || !syntax.has(Syntax.Rule.UNCERTAIN) || sql.charAt(at) != '\'') {
            return end;
        }
        // Whether a backslash escapes a quote depends on the database. '\' is a whole string, and 'it\'s' is too.
        int escaped = sql.substring(at, end).indexOf("\\'");
        boolean closes = escaped < 0
                || (at + escaped + 2 == end && end < sql.length() && " \t\r\n),|;".indexOf(sql.charAt(end)) >= 0);
        return closes ? end : Spans.stringEnd(sql, at, POSSIBLE);
    }

    private static String opener(String sql, int at, boolean comment) {
        if (comment) {
            return sql.startsWith("/*", at) ? "/* " : "-- ";
        }
        if (sql.charAt(at + 1) == '{' && sql.charAt(at) != '\'') {
            return NOTHING_OPEN;
        }
        return sql.substring(at, (sql.charAt(at) == '$' ? sql.indexOf('$', at + 1) : at) + 1) + " ";
    }

    /** Makes one space of each run of white space, but keeps a line break that ends a comment. */
    public static String shrinkWhiteSpace(String sql, Syntax syntax) {
        SqlComments comments = new SqlComments(sql, NOTHING_OPEN, syntax);
        StringBuilder shrunk = new StringBuilder(sql.length());
        char gap = 0;
        for (int i = 0; i < sql.length(); i++) {
            char c = sql.charAt(i);
            if (c != ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f') {
                if (gap != 0 && !shrunk.isEmpty()) {
                    shrunk.append(gap);
                }
                shrunk.append(c);
                gap = 0;
            } else if ((c == '\n' || c == '\r') && comments.endsComment(i)) {
                gap = '\n';
            } else if (gap == 0) {
                gap = ' ';
            }
        }
        return shrunk.toString();
    }
}
