package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code FROM} that has only named tables, joined by commas, inner joins and left joins with {@code ON}. */
final class FromClause {
    private static final String[] STARTS_JOIN = {
        "join", "inner", "left", "right", "full", "cross", "natural", "straight_join"
    };

    /**
     * One table of the clause.
     *
     * @param name the table's name as it is written
     * @param alias the name by which columns refer to it
     * @param writtenAlias the alias as it is written, with any quotes
     * @param optional whether it is the right side of a left join
     * @param on its join condition, which may be empty
     */
    record Table(String name, String alias, String writtenAlias, boolean optional, TokenRange on) {}

    private final QueryTokens source;
    private final Tokens tokens;
    private final int end;
    private int next;

    private FromClause(QueryTokens source, TokenRange clause) {
        this.source = source;
        this.tokens = source.tokens;
        this.next = clause.from();
        this.end = clause.to();
    }

    /** Returns the tables, or none if the clause holds anything else. */
    static List<Table> tables(QueryTokens source, TokenRange clause) {
        return new FromClause(source, clause).read();
    }

    private List<Table> read() {
        List<Table> tables = new ArrayList<>();
        while (next < end) {
            boolean optional = false;
            boolean joined = !tables.isEmpty() && !tokens.is(next, ',');
            if (joined) {
                optional = take("left");
                take(optional ? "outer" : "inner");
                if (!take("join")) {
                    return List.of();
                }
            } else if (!tables.isEmpty()) {
                next++;
            }
            Table table = readTable(joined, optional);
            if (table == null || tables.stream().anyMatch(other -> other.alias().equalsIgnoreCase(table.alias()))) {
                return List.of();
            }
            tables.add(table);
        }
        return tables;
    }

    private @Nullable Table readTable(boolean joined, boolean optional) {
        int start = next;
        while (tokens.is(next + 1, '.')) {
            next += 2;
        }
        TokenRange name = new TokenRange(start, ++next);
        if (next > end || !source.isPath(name) || source.isKeyword(start, "only", "lateral")) {
            return null;
        }
        int alias = next - 1;
        if (take("as") || (next < end && tokens.isName(next) && !startsTable(next) && !tokens.is(next, "on"))) {
            alias = next++;
        }
        if (joined && !take("on")) {
            return null;
        }
        int condition = next;
        while (joined && next < end && !startsTable(next)) {
            if (tokens.is(next, "on") || tokens.is(next, '[')) {
                return null;
            }
            next = (tokens.is(next, '(') ? tokens.closing(next) : next) + 1;
        }
        return new Table(
                source.text(name).toString(),
                tokens.name(alias),
                tokens.text(alias),
                optional,
                new TokenRange(condition, next));
    }

    private boolean startsTable(int token) {
        return tokens.is(token, ',') || source.isKeyword(token, STARTS_JOIN);
    }

    private boolean take(String keyword) {
        boolean found = next < end && source.isKeyword(next, keyword);
        next += found ? 1 : 0;
        return found;
    }
}
