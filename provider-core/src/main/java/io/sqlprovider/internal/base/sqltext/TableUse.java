package io.sqlprovider.internal.base.sqltext;

import io.sqlprovider.dialect.Syntax;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * What a SQL text does to tables.
 *
 * @param tables the names that it reads or writes, as {@link #normalize} gives them
 * @param complete false when it may use other tables too
 */
public record TableUse(Kind kind, Set<String> tables, boolean complete) {
    static final TableUse ANY_WRITE = new TableUse(Kind.WRITE, Set.of(), false);

    /** What a statement does, from the most harmless to the least. */
    public enum Kind {
        READ,
        /** A read that has to reach the database: it takes locks or ignores them, or asks for a new key. */
        LIVE_READ,
        /** A call of a stored procedure, which may do anything. */
        CALL,
        WRITE
    }

    public static TableUse of(String sql, Syntax syntax) {
        // MySQL and MariaDB run what is in these comments.
        if (sql.contains("/*!") || sql.contains("/*M!")) {
            return ANY_WRITE;
        }
        Tokens tokens = Tokens.of(sql, syntax);
        TableUse use = null;
        int start = 0;
        for (int end = 0; end <= tokens.size(); end++) {
            if (end == tokens.size() || tokens.is(end, ';')) {
                if (end > start) {
                    TableUse next = new TableScanner(tokens, syntax, start, end).scan();
                    use = use == null ? next : use.followedBy(next);
                }
                start = end + 1;
            }
        }
        return use == null ? ANY_WRITE : use;
    }

    /** Whether only a write to its tables can change its result. One that names none may read the server's state. */
    public boolean dependsOnlyOnItsTables() {
        return complete && !tables.isEmpty();
    }

    private TableUse followedBy(TableUse next) {
        Set<String> both = new HashSet<>(tables);
        both.addAll(next.tables);
        return new TableUse(
                kind.compareTo(next.kind) > 0 ? kind : next.kind,
                Set.copyOf(both),
                kind == next.kind && complete && next.complete);
    }

    /** Returns the table of a name that a user wrote, which may be quoted or qualified. */
    public static String tableOf(String written) {
        Tokens tokens = Tokens.of(written, Syntax.standard());
        int last = tokens.size() - 1;
        boolean isSqlName = tokens.isName(last) && (last == 0 || tokens.is(last - 1, '.'));
        return normalize(isSqlName ? tokens.name(last) : written.strip());
    }

    /** Going through upper case first makes the spellings that a database folds together, such as ß and SS, equal. */
    static String normalize(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
