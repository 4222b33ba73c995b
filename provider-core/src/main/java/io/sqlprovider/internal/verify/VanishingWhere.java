package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds an update or delete that has a condition for some arguments, and none for others. */
final class VanishingWhere {
    /** The {@code SQL} builder puts brackets around a condition. */
    private static final Pattern BUILDERS_TRUE = Pattern.compile("WHERE \\((?:1 ?= ?1|(?i:true))\\)$");

    private VanishingWhere() {}

    static @Nullable Problem of(StatementDefinition statement, SqlNode root, Syntax syntax) {
        if (statement.command() == SqlCommandType.SELECT || statement.command() == SqlCommandType.INSERT) {
            return null;
        }
        SampleSql least = SampleSql.least(root, false);
        if (!least.isDynamic()) {
            return null;
        }
        Tokens tokens = Tokens.of(least.sql(), syntax);
        if (!(tokens.is(0, "update") || tokens.is(0, "delete")) || hasCondition(tokens) || !mayHaveCondition(root)) {
            return null;
        }
        return Problem.warning(
                Finding.Kind.VANISHING_WHERE,
                statement.origin(),
                "When no test holds and no collection has an element, this "
                        + tokens.text(0).toLowerCase(Locale.ROOT)
                        + " has no condition and reaches every row. Add a condition that is always there, such as <otherwise>1 = 0</otherwise>.");
    }

    /** Whether the SQL is a delete, or an update that sets something, and has no condition. */
    static boolean reachesEveryRow(Tokens sql) {
        boolean sets = sql.is(0, "update")
                && IntStream.range(0, sql.size() - 1).anyMatch(i -> sql.is(i, "set") && !sql.is(i + 1, "where"));
        return (sets || sql.is(0, "delete"))
                && sql.sql().indexOf(SampleSql.UNKNOWN) < 0
                && (!hasCondition(sql) || BUILDERS_TRUE.matcher(sql.sql()).find());
    }

    /** {@code where 1 = 1} and {@code where true} do not count as a condition. */
    static boolean hasCondition(Tokens tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.depth(i) == 0 && tokens.is(i, "where")) {
                String rest = tokens.sql()
                        .substring(tokens.end(i), tokens.end(tokens.size() - 1))
                        .replace(" ", "")
                        .strip();
                return !List.of("1=1", "1=1;", "true", "true;").contains(rest.toLowerCase(Locale.ROOT));
            }
        }
        return false;
    }

    /** A statement that never has a {@code where} means to reach every row. */
    private static boolean mayHaveCondition(@Nullable SqlNode node) {
        if (node instanceof SqlNode.Located at) {
            return mayHaveCondition(at.node());
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence.nodes().stream().anyMatch(VanishingWhere::mayHaveCondition);
        } else if (node instanceof SqlNode.If when) {
            return mayHaveCondition(when.body());
        } else if (node instanceof SqlNode.Choose choose) {
            return choose.cases().stream().anyMatch(VanishingWhere::mayHaveCondition)
                    || mayHaveCondition(choose.otherwise());
        } else if (node instanceof SqlNode.Trim trim) {
            return saysWhere(trim.prefix()) || mayHaveCondition(trim.body());
        } else if (node instanceof SqlNode.ForEach loop) {
            return saysWhere(loop.open()) || mayHaveCondition(loop.body());
        }
        return node instanceof SqlNode.Text text && saysWhere(text.sql());
    }

    private static boolean saysWhere(String sql) {
        if (!sql.toLowerCase(Locale.ROOT).contains("where")) {
            return false;
        }
        Tokens tokens = Tokens.of(sql, Syntax.standard());
        return IntStream.range(0, tokens.size()).anyMatch(i -> tokens.depth(i) == 0 && tokens.is(i, "where"));
    }
}
