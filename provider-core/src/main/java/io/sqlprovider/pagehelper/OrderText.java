package io.sqlprovider.pagehelper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Parses text that is pasted into {@code ORDER BY} or {@code COUNT()}, and that often comes from a web request. It
 * accepts this grammar and nothing else:
 *
 * <pre>
 * order      = key {"," key}
 * key        = expression [ASC | DESC] [NULLS (FIRST | LAST)]
 * count      = [DISTINCT | ALL] ("*" | expression {"," expression})
 * expression = operand {operator operand | IS [NOT] (NULL | TRUE | FALSE | UNKNOWN) | ISNULL | NOTNULL | COLLATE name}
 * operand    = {"+" | "-" | "!" | NOT | BINARY} (number | name {"." name} | case)
 * case       = CASE [expression] WHEN expression THEN expression {WHEN …} [ELSE expression] END
 * </pre>
 *
 * Two operands never follow each other, so no further clause fits in, whichever words a database has for one.
 */
final class OrderText {

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_$]*+";
    private static final String QUOTED = "[\\p{L}\\p{M}\\p{N}_ ]++";
    private static final String PART =
            "(?:" + NAME + "|\"" + QUOTED + "\"|`" + QUOTED + "`|\\[\\p{L}[\\p{L}\\p{N}_ ]*+])";

    /** A number ends where every database ends it: MariaDB reads {@code 1.union} and {@code 1e0union} as two tokens. */
    private static final String NUMBER = "(?:\\d++(?:\\.\\d++)?+|\\.\\d++)(?:[eE][+-]?\\d++)?+(?![\\p{L}\\p{N}_$.])";

    /** MySQL lets a name start with digits, as {@code 2fa} does. An {@code e} after them could start an exponent. */
    private static final String DIGITS_FIRST = "\\d++(?![eE][\\d+-])" + NAME;

    private static final String PATH =
            "(?:" + DIGITS_FIRST + "|" + PART + ")(?:\\." + DIGITS_FIRST + "|\\s*+\\.\\s*+" + PART + ")*+";
    private static final String SYMBOL = "<=>|<>|<=|>=|!=|==|\\|\\||<<|>>|[,+\\-*/%=<>!|]";
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+(?:" + NUMBER + "|" + PATH + "|(?<symbol>" + SYMBOL + "))");

    private static final Set<String> PREFIXES = Set.of("+", "-", "!", "not", "binary");
    private static final Set<String> OPERATORS =
            words("+ - * / % = == <> != < <= > >= <=> | || << >> and or xor div mod like between");

    /** Words that start a clause or a statement. Unless quoted or qualified, they are no names. */
    private static final Set<String> RESERVED =
            words("select union intersect except from into limit offset fetch for lock "
                    + "procedure insert update delete drop alter create truncate exec execute waitfor");

    private static final int DEEPEST_CASE = 20;

    private final List<Token> tokens = new ArrayList<>();
    private int next;

    private OrderText() {}

    /** Returns the text, or throws {@link PageException} if it is neither blank nor a list of order keys. */
    static String order(String text) {
        OrderText parser = new OrderText();
        if (!text.isBlank() && !(parser.scan(text) && parser.orderKeys() && parser.atEnd())) {
            throw refused("order", "Pass text that you wrote yourself to Page.setUnsafeOrderBy.");
        }
        return text;
    }

    /** Returns the text, or throws {@link PageException} if it is neither blank nor something to count. */
    static String countColumn(String text) {
        OrderText parser = new OrderText();
        if (!text.isBlank() && !(parser.scan(text) && parser.counted() && parser.atEnd())) {
            throw refused("count column", "Write a count statement for anything else.");
        }
        return text;
    }

    private static PageException refused(String what, String alternative) {
        return new PageException("The " + what + " may hold only expressions of names, numbers and operators, "
                + "because it becomes SQL. " + alternative);
    }

    private boolean scan(String text) {
        if (Stream.of("--", "/*", "*/", "//").anyMatch(text::contains)) {
            return false;
        }
        Matcher token = TOKEN.matcher(text);
        int end = text.stripTrailing().length();
        for (int at = 0; at < end; at = token.end()) {
            if (!token.region(at, end).lookingAt()) {
                return false;
            }
            String word = token.group().strip().toLowerCase(Locale.ROOT);
            // Some databases end a number at a letter, and would read 1union as two tokens.
            if (RESERVED.contains(word.replaceFirst("^\\d+", ""))) {
                return false;
            }
            tokens.add(new Token(word, token.group("symbol") == null));
        }
        return true;
    }

    private boolean orderKeys() {
        do {
            if (!expression(0)) {
                return false;
            }
            accept("asc", "desc");
            if (accept("nulls") && !accept("first", "last")) {
                return false;
            }
        } while (accept(","));
        return true;
    }

    private boolean counted() {
        accept("distinct", "all");
        if (accept("*")) {
            return true;
        }
        do {
            if (!expression(0)) {
                return false;
            }
        } while (accept(","));
        return true;
    }

    private boolean expression(int depth) {
        boolean valid = operand(depth);
        while (valid) {
            if (accept("is")) {
                accept("not");
                valid = accept("null", "true", "false", "unknown");
            } else if (accept("collate")) {
                valid = value();
            } else if (accept("not")) {
                valid = accept("like", "between") && operand(depth);
            } else if (acceptAny(OPERATORS)) {
                valid = operand(depth);
            } else if (!accept("isnull", "notnull")) {
                return true;
            }
        }
        return false;
    }

    private boolean operand(int depth) {
        while (!atEnd() && PREFIXES.contains(tokens.get(next).text())) {
            next++;
        }
        return accept("case") ? depth < DEEPEST_CASE && caseBranches(depth + 1) : value();
    }

    private boolean caseBranches(int depth) {
        if (!accept("when") && !(expression(depth) && accept("when"))) {
            return false;
        }
        do {
            if (!(expression(depth) && accept("then") && expression(depth))) {
                return false;
            }
        } while (accept("when"));
        return (!accept("else") || expression(depth)) && accept("end");
    }

    private boolean value() {
        return !atEnd() && tokens.get(next++).isValue();
    }

    private boolean accept(String... words) {
        return acceptAny(Set.of(words));
    }

    private boolean acceptAny(Set<String> words) {
        boolean found = !atEnd() && words.contains(tokens.get(next).text());
        next += found ? 1 : 0;
        return found;
    }

    private boolean atEnd() {
        return next == tokens.size();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /** A symbol, or a value: a number, or a name with its qualifiers. The text is in lower case. */
    private record Token(String text, boolean isValue) {}
}
