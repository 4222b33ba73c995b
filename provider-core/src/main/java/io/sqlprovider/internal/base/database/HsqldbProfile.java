package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HSQLDB, which is also called HyperSQL. */
final class HsqldbProfile extends Profile {
    private static final Syntax SYNTAX = Syntax.of().withFunctions("""
            array_agg cardinality casewhen ceil char_length character_length concat_ws convert curdate curtime dateadd
            datediff day dayofmonth dayofweek decode every greatest group_concat hour ifnull instr lcase least left
            length locate log10 lpad median minute month now nvl nvl2 octet_length pi position quarter rand repeat
            right rpad second sequence_array stddev_pop stddev_samp substr timestampadd timestampdiff to_char to_date
            trunc truncate ucase unnest var_pop var_samp week year
            """).withReservedWords("""
            at coalesce corresponding curdate current current_timezone curtime json_array json_arrayagg json_object
            json_objectagg normalize now nullif occurrences_regex position_regex prevval rollup session_timezone
            sessiontimezone substring_regex sysdate today translate_regex unnest
            """);

    /** The error code for a table, a column or a function that does not exist, or that the user may not see. */
    private static final int NOT_FOUND = -5501;

    private static final Pattern MISSING_NAME = Pattern.compile("not found: " + PLAIN_NAME + "(?: in statement |$)");
    private static final Pattern STATEMENT = Pattern.compile("(?s) in statement \\[(.*)]$");

    @Override
    public String name() {
        return "HSQLDB";
    }

    @Override
    List<String> productNames() {
        return List.of("HSQL Database Engine");
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return true;
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return true;
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return trait == KeyRules.Trait.REPORTED_FOR_ANY_WRITE;
    }

    /** The driver wants a name without quotes. It tries that name as it is, and then in upper case. */
    @Override
    public String keyColumn(String written) {
        return written.replace("\"", "");
    }

    /** A subquery may not end in {@code FOR UPDATE}. A count may, although HSQLDB then takes no lock. */
    @Override
    public LockedCount lockedCount() {
        return LockedCount.DIRECT;
    }

    /** Both numbers must fit an {@code int}. So must the number of rows of any result, so no row is lost. */
    @Override
    public String limit(String sql, long offset, long limit) {
        return super.limit(sql, Math.min(offset, Integer.MAX_VALUE), Math.min(limit, Integer.MAX_VALUE));
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT NEXT VALUE FOR " + sequence + " FROM UNNEST(SEQUENCE_ARRAY(1, " + count + ", 1))";
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case ORDER_EXPRESSIONS_SEE_ALIASES,
                    MATCHES_ROWS_IN_SUBQUERY,
                    SKIPS_JOINED_ROWS_BEFORE_MERGING,
                    FUNCTIONS_KEEP_ROW_COUNT -> true;
            default -> false;
        };
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("org.hsqldb.jdbc.JDBCDataSource") || className.equals("org.hsqldb.jdbc.JDBCPool");
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (failure.getErrorCode()) {
            case NOT_FOUND -> kindOfMissing(find(MISSING_NAME, failure), sql);
            case -5581, -5582, -5583, -5584, -5590 -> Refusal.INVALID_SQL;
            default -> null;
        };
    }

    /** The failure is the same for every kind of name, so the name's place in the statement has to tell the kind. */
    private static @Nullable Refusal kindOfMissing(@Nullable String path, String sql) {
        String name = path == null ? null : path.substring(path.lastIndexOf('.') + 1);
        Tokens tokens = Tokens.of(sql, SYNTAX);
        Refusal kind = null;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.isName(i) && tokens.name(i).equalsIgnoreCase(name)) {
                if (namesTable(tokens, i)) {
                    return Refusal.UNKNOWN_TABLE;
                }
                boolean functionOrSequence = tokens.is(i + 1, '(') || tokens.is(i - 1, "for");
                kind = functionOrSequence ? kind : Refusal.UNKNOWN_COLUMN;
            }
        }
        return kind;
    }

    private static boolean namesTable(Tokens tokens, int name) {
        int before = tokens.is(name - 1, '.') ? name - 3 : name - 1;
        if (!tokens.is(before, ',')) {
            return isAny(tokens, before, "from", "join", "into", "update", "using");
        }
        // After a comma, the clause decides.
        for (int i = before; i >= 0 && tokens.depth(i) >= tokens.depth(name); i--) {
            if (tokens.depth(i) == tokens.depth(name) && isAny(tokens, i, "from", "select", "by", "set")) {
                return tokens.is(i, "from");
            }
        }
        return false;
    }

    private static boolean isAny(Tokens tokens, int i, String... words) {
        return Stream.of(words).anyMatch(word -> tokens.is(i, word));
    }

    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure)
                .replaceFirst(" in statement \\[.*", "")
                .replaceFirst("not found: (\\S+)$", "not found: \"$1\"");
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        String sql = failure.getErrorCode() == NOT_FOUND ? find(STATEMENT, failure) : null;
        return sql != null && refusalOf(failure, sql) == Refusal.UNKNOWN_COLUMN ? find(MISSING_NAME, failure) : null;
    }
}
