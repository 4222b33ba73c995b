package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.util.regex.Pattern;

/**
 * MySQL's upsert fires on any unique index. The clause of {@link Dialect#onExistingKey} keeps it from overwriting a row
 * with another key, by failing with a subquery of two rows. This class turns that failure into the duplicate key that
 * it stands for.
 */
public final class UpsertClash {
    private static final int DUPLICATE_ENTRY = 1062;
    private static final int SUBQUERY_HAS_SEVERAL_ROWS = 1242;
    private static final String MESSAGE = "A row with another key holds a unique value of the upserted row.";
    private static final Pattern GUARD =
            Pattern.compile("ON DUPLICATE KEY UPDATE (.+?) = IF\\(.*\\(SELECT \\1 UNION ALL SELECT \\1\\)\\)");

    private UpsertClash() {}

    /** Returns the failure of a statement as it is, unless it is a clash. The failure of a batch keeps its counts. */
    public static SQLException translate(SQLException failure, String sql) {
        if (failure.getErrorCode() != SUBQUERY_HAS_SEVERAL_ROWS
                || !GUARD.matcher(sql).find()) {
            return failure;
        }
        return failure instanceof BatchUpdateException batch
                ? new BatchUpdateException(MESSAGE, "23000", DUPLICATE_ENTRY, batch.getUpdateCounts(), failure)
                : new SQLIntegrityConstraintViolationException(MESSAGE, "23000", DUPLICATE_ENTRY, failure);
    }
}
