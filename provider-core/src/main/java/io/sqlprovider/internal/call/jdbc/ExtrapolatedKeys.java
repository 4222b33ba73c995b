package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a driver got wrong by counting on from the first key of a multi-row insert, or of a batch that it
 * rewrote into one. The count is wrong once a row brings its own key, or updates another row.
 */
final class ExtrapolatedKeys {
    private ExtrapolatedKeys() {}

    /** Whether a batch was rewritten into one insert that may have updated rows, so that nothing was there to count. */
    static boolean areMadeUp(String sql, List<Integer> counts, Statement statement, StatementPlan plan)
            throws SQLException {
        if (counts.size() < 2 || !counts.contains(Statement.SUCCESS_NO_INFO)) {
            return false;
        }
        Tokens tokens = Tokens.of(sql, GeneratedKeys.syntaxOf(statement, plan));
        return IntStream.range(0, tokens.size() - 2)
                .anyMatch(i -> tokens.is(i, "duplicate") && tokens.is(i + 1, "key") && tokens.is(i + 2, "update"));
    }

    /** Whether the driver's keys, one for each target, contradict a key that the insert stored. */
    static boolean areWrong(
            List<@Nullable Object> reported,
            List<KeyTarget> targets,
            @Nullable InsertedTable table,
            Connection connection) {
        String first = String.valueOf(reported.get(0));
        boolean contradicted = false;
        boolean plausible = false;
        for (int i = 0; i < targets.size(); i++) {
            Object own = targets.get(i).key();
            boolean unset = KeyTarget.isUnset(own);
            contradicted |= !unset && !String.valueOf(own).equals(String.valueOf(reported.get(i)));
            // Where every row brought its key, the server reports one of those.
            plausible |= unset || String.valueOf(own).equals(first);
        }
        if (!contradicted || !plausible) {
            return false;
        }
        // Objects that are inserted as copies have keys too, and only the columns tell that those are to be replaced.

        return table == null || table.mayWriteGeneratedColumn(connection);
    }
}
