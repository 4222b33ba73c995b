package io.sqlprovider.internal.base.sqltext;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TableUse.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads one statement. It is no parser: it follows only where a table's name can stand, so it takes any vendor's syntax.
 * A name too many costs a cache hit, while a name too few would give a stale row.
 */
final class TableScanner {
    private static final Set<String> WRITES = Set.of("insert", "update", "delete", "merge", "replace", "upsert");
    private static final Set<String> QUERIES = Set.of("select", "with", "values", "table");
    private static final Set<String> CALLS = Set.of("call", "exec", "execute");
    private static final Set<String> JOINS = Set.of("from", "join", "straight_join", "apply", "table");
    private static final Set<String> BEFORE_NAME = Set.of(
            "into",
            "table",
            "overwrite",
            "only",
            "lateral",
            "oj",
            "low_priority",
            "high_priority",
            "delayed",
            "quick",
            "ignore",
            "or",
            "rollback",
            "abort",
            "replace",
            "fail");
    private static final Set<String> LOCK_HINTS = Set.of(
            "nolock",
            "readuncommitted",
            "readpast",
            "updlock",
            "xlock",
            "holdlock",
            "tablock",
            "tablockx",
            "get_lock",
            "release_lock",
            "sql_no_cache",
            "sql_calc_found_rows",
            "found_rows");

    /** What gives another value each time, or one that belongs to the connection. */
    private static final Set<String> KEY_FUNCTIONS =
            Set.copyOf(List.of("""
            nextval currval lastval setval last_insert_id last_insert_rowid scope_identity uuid uuid_short uuidv4 uuidv7
            uuid_generate_v4 random_uuid gen_random_uuid newid sys_guid
            """.strip().split("\\s+")));

    private final Tokens tokens;
    private final Syntax syntax;
    private final int start;
    private final int end;
    private final Set<String> tables = new HashSet<>();
    private final Deque<Level> outer = new ArrayDeque<>();
    private Level level = new Level(Place.ELSEWHERE, true);
    private boolean complete = true;

    TableScanner(Tokens tokens, Syntax syntax, int start, int end) {
        this.tokens = tokens;
        this.syntax = syntax;
        this.start = start;
        this.end = end;
    }

    TableUse scan() {
        int first = start;
        while (first < end && !tokens.isName(first)) {
            first++;
        }
        String verb = keyword(first);
        if (verb.equals("show")) {
            return new TableUse(Kind.READ, Set.of(), false);
        }
        // The key queries of H2 and HSQLDB, which would otherwise void every entry on each insert.
        if (verb.equals("call") && (asksForKey(first + 1) || tokens.is(first + 1, "identity"))) {
            return new TableUse(Kind.LIVE_READ, Set.of(), false);
        }
        if (CALLS.contains(verb)) {
            return new TableUse(Kind.CALL, Set.of(), false);
        }
        if (QUERIES.contains(verb)) {
            return query(first);
        }
        return WRITES.contains(verb) ? write(verb, first + 1) : TableUse.ANY_WRITE;
    }

    private boolean asksForKey(int i) {
        if (tokens.is(i + 1, '(')) {
            return tokens.isName(i) && KEY_FUNCTIONS.contains(TableUse.normalize(tokens.name(i)));
        }
        return (tokens.is(i, "value") && tokens.is(i + 1, "for"))
                || (tokens.is(i, "next") && tokens.is(i + 1, "value"))
                || tokens.is(i, "nextval")
                || tokens.is(i, "currval");
    }

    private TableUse query(int first) {
        boolean live = false;
        for (int i = first; i < end; i++) {
            if (startsInnerWrite(i) || startsNextWrite(i) || keyword(i).equals("into")) {
                return TableUse.ANY_WRITE;
            }
            live |= isLock(i) || asksForKey(i);
            complete &= !callsUnknownFunction(i);
        }
        collect(first, false);
        return new TableUse(live ? Kind.LIVE_READ : Kind.READ, Set.copyOf(tables), complete);
    }

    private TableUse write(String verb, int afterVerb) {
        boolean severalTargets = verb.equals("update") || verb.equals("delete");
        int intos = severalTargets ? 1 : 0;
        for (int i = afterVerb; i < end; i++) {
            // A further INTO is a further target, and SQL Server needs no semicolon between statements.
            if (startsInnerWrite(i) || (keyword(i).equals("into") && ++intos > 1) || startsNextWrite(i)) {
                return TableUse.ANY_WRITE;
            }
        }
        if (tokens.is(afterVerb, "top") || tokens.is(afterVerb, "all") || tokens.is(afterVerb, "first")) {
            return TableUse.ANY_WRITE;
        }
        level.place = Place.BEFORE_TABLE;
        if (severalTargets) {
            collect(afterVerb, true);
        } else if (tokens.isName(afterVerb)) {
            table(afterVerb, true);
        }
        for (int i = afterVerb; i < end; i++) {
            // In "t (a, b)" the target names its columns.
            complete &=
                    !callsUnknownFunction(i) || asksForKey(i) || tables.contains(TableUse.normalize(tokens.name(i)));
        }
        return complete && !tables.isEmpty() ? new TableUse(Kind.WRITE, Set.copyOf(tables), true) : TableUse.ANY_WRITE;
    }

    /** A write in or after a {@code WITH}, or in H2's {@code FINAL TABLE (…)}, but not a function such as {@code replace(}. */
    private boolean startsInnerWrite(int i) {
        return WRITES.contains(keyword(i))
                && (tokens.is(i - 1, '(') || tokens.is(i - 1, ')'))
                && !tokens.is(i + 1, '(');
    }

    private boolean startsNextWrite(int i) {
        String before = keyword(i - 1);
        return switch (keyword(i)) {
            case "insert", "update", "delete" ->
                !tokens.is(i + 1, '(') && !Set.of("then", "do", "key", "for").contains(before);
            default -> false;
        };
    }

    private boolean isLock(int i) {
        String word = keyword(i);
        return switch (word) {
            case "for" -> Set.of("update", "share", "no", "key").contains(keyword(i + 1));
            case "lock" -> tokens.is(i + 1, "in");
            case "with" -> Set.of("ur", "rr", "rs", "lock").contains(keyword(i + 1)) && !tokens.is(i + 2, "as");
            default -> LOCK_HINTS.contains(word) || (word.startsWith("pg_") && word.contains("advisory"));
        };
    }

    /** A user's function can read or write any table. {@code name(a, b) AS (} and {@code ) name(a, b)} only name columns. */
    private boolean callsUnknownFunction(int i) {
        if (!tokens.isName(i) || !tokens.is(i + 1, '(')) {
            return false;
        }
        if (BuiltInFunctions.readsNoTable(tokens.is(i - 1, ')') ? ")" : keyword(i - 1), keyword(i), syntax)) {
            return false;
        }
        int after = tokens.closing(i + 1) + 1;
        boolean namesColumns = tokens.is(i - 1, "as")
                || (tokens.is(i - 1, ')') && isAliasAfterTable(i))
                || (tokens.is(after, "as") && tokens.is(after + 1, '('));
        return !namesColumns;
    }

    /** Tells {@code (values …) v(a)} from {@code distinct on (a) f(b)}. */
    private boolean isAliasAfterTable(int i) {
        int open = i - 2;
        while (open > start && tokens.depth(open) > tokens.depth(i)) {
            open--;
        }
        return QUERIES.contains(keyword(open + 1));
    }

    /** Collects the tables from this token on: all of them, or only those that an update or delete can change. */
    private void collect(int from, boolean targetsOnly) {
        int i = from;
        while (i < end) {
            String word = keyword(i);
            if (tokens.is(i, '(')) {
                boolean isTable = level.place == Place.BEFORE_TABLE;
                level.place = isTable ? Place.AFTER_TABLE : level.place;
                outer.push(level);
                level = new Level(isTable ? Place.BEFORE_TABLE : Place.ELSEWHERE, isTable && level.target);
            } else if (tokens.is(i, ')')) {
                complete &= !outer.isEmpty();
                level = outer.isEmpty() ? level : outer.pop();
            } else if (tokens.is(i, ',')) {
                level.place = level.place == Place.AFTER_TABLE ? Place.BEFORE_TABLE : level.place;
            } else if (startsTables(i, word, targetsOnly)) {
                level.place = Place.BEFORE_TABLE;
            } else if (endsTables(i, word, targetsOnly)) {
                level.place = Place.ELSEWHERE;
            } else if (level.place == Place.BEFORE_TABLE && tokens.isName(i)) {
                i = table(i, level.target || !targetsOnly);
            } else if (level.place == Place.BEFORE_TABLE && !tokens.is(i, '{')) {
                // SQLite takes a string for a name, and SQL Server's temporary tables start with a symbol.
                complete &= tokens.kind(i) != TokenKind.STRING
                        && !tokens.is(i, '[')
                        && !tokens.is(i, '#')
                        && !tokens.is(i, '@');
                level.place = Place.AFTER_TABLE;
            } else if (word.equals("in") && tokens.isName(i + 1) && !tokens.is(i - 1, "lock") && !targetsOnly) {
                // SQLite's "x IN table".
                tables.add(TableUse.normalize(tokens.name(lastPart(i + 1))));
            }
            i++;
        }
    }

    private boolean startsTables(int i, String word, boolean inWrite) {
        if (word.equals("using")) {
            return inWrite;
        }
        // Neither "apply" nor "straight_join" is reserved everywhere, so either can be a table or a select's option.
        boolean isJoin = level.place == Place.AFTER_TABLE || !(word.equals("apply") || word.equals("straight_join"));
        return JOINS.contains(word) && isJoin && !(word.equals("from") && isDistinctFrom(i));
    }

    private boolean isDistinctFrom(int i) {
        return tokens.is(i - 1, "distinct") && (tokens.is(i - 2, "is") || tokens.is(i - 2, "not"));
    }

    private boolean endsTables(int i, String word, boolean inWrite) {
        return switch (word) {
            case "select", "where", "having" -> true;
            case "values" -> level.place == Place.BEFORE_TABLE;
            case "set" -> inWrite && !tokens.is(i - 1, "character");
            // MySQL's "USE INDEX FOR ORDER BY (i)" stands among the tables.
            case "group", "order" -> tokens.is(i + 1, "by") && !tokens.is(i - 1, "for");
            default -> false;
        };
    }

    /** Notes the table that is named here, and returns the index of its name's last token. */
    private int table(int first, boolean wanted) {
        int i = first;
        // A word such as ONLY may also be the table's name, so it is kept unless it is reserved.
        while (BEFORE_NAME.contains(keyword(i)) && tokens.isName(i + 1) && !isKeywordAfterTable(i + 1)) {
            if (wanted && !tokens.is(i, "into") && !tokens.is(i, "or")) {
                tables.add(keyword(i));
            }
            i++;
        }
        int last = lastPart(i);
        // PostgreSQL's U&"…", and names with characters that only some databases allow.
        complete &= !tokens.is(last + 1, '.') && !tokens.is(last + 1, '&') && !tokens.is(last, "into");
        if (wanted) {
            tables.add(TableUse.normalize(tokens.name(last)));
        }
        boolean tableFollows = tokens.is(last, "only") && tokens.is(last + 1, '(');
        level.place = tableFollows ? Place.BEFORE_TABLE : Place.AFTER_TABLE;
        return last;
    }

    private boolean isKeywordAfterTable(int i) {
        return JOINS.contains(keyword(i)) && !tokens.is(i, "apply") && !tokens.is(i, "table");
    }

    private int lastPart(int first) {
        int i = first;
        while (tokens.is(i + 1, '.') && tokens.isName(i + 2)) {
            i += 2;
        }
        return i;
    }

    /** Returns the word in lower case, or "" for any other token and for a word after a dot, which is a name. */
    private String keyword(int i) {
        return i >= start && i < end && tokens.kind(i) == TokenKind.WORD && !tokens.is(i - 1, '.')
                ? tokens.text(i).toLowerCase(Locale.ROOT)
                : "";
    }

    private enum Place {
        BEFORE_TABLE,
        /** Among the tables, where a comma announces another. */
        AFTER_TABLE,
        ELSEWHERE
    }

    /** The state inside one pair of parentheses. */
    private static final class Level {
        private Place place;

        /** Whether an update or delete can change the tables named here. */
        private final boolean target;

        Level(Place place, boolean target) {
            this.place = place;
            this.target = target;
        }
    }
}
