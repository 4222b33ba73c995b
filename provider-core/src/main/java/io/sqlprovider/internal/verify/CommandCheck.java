package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that a statement has SQL at all, and that the SQL of a select is no plain write. */
final class CommandCheck {
    private static final Set<String> WRITES = Set.of("insert", "update", "delete", "merge", "replace");

    /** After these words a write gives rows, as a query does. */
    private static final Set<String> GIVES_ROWS = Set.of("returning", "output", "return");

    private CommandCheck() {}

    static List<Problem> of(StatementDefinition statement, SqlNode root, Syntax syntax) {
        String first = firstText(root);
        if (first == null) {
            return List.of(Problem.error(Kind.EMPTY_SQL, statement.origin(), "The statement has no SQL."));
        }
        if (statement.command() != SqlCommandType.SELECT
                || statement.options().affectData()
                || first.stripLeading().regionMatches(true, 0, "select", 0, "select".length())) {
            return List.of();
        }
        SampleSql sample = SampleSql.most(root, 0);
        Tokens sql = Tokens.of(sample.sql(), syntax);
        String verb = sql.text(0).toLowerCase(Locale.ROOT);
        if (!WRITES.contains(verb) || mayGiveRows(sql)) {
            return List.of();
        }
        return List.of(Problem.warning(
                Kind.WRITE_IN_SELECT,
                statement.origin(),
                "The statement is declared as a select, but its SQL starts with '" + verb
                        + "' and gives no rows. Declare it as an insert, an update or a delete."));
    }

    private static boolean mayGiveRows(Tokens sql) {
        for (int i = 0; i < sql.size(); i++) {
            boolean anotherStatement = sql.is(i, ';') && i < sql.size() - 1;
            if (anotherStatement || GIVES_ROWS.contains(sql.text(i).toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first text that is not blank, "" if an element comes first, and null if there is neither. */
    private static @Nullable String firstText(SqlNode node) {
        if (node instanceof SqlNode.Located at) {
            return firstText(at.node());
        } else if (node instanceof SqlNode.Text text) {
            return text.sql().isBlank() ? null : text.sql();
        } else if (node instanceof SqlNode.Sequence sequence) {
            for (SqlNode child : sequence.nodes()) {
                String text = firstText(child);
                if (text != null) {
                    return text;
                }
            }
            return null;
        }
        return "";
    }
}
