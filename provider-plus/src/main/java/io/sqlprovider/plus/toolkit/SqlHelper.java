package io.sqlprovider.plus.toolkit;

import io.sqlprovider.session.BatchResult;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what mapper methods return. */
public final class SqlHelper {
    private SqlHelper() {}

    /** Returns whether a write reached a row. */
    public static boolean retBool(@Nullable Integer count) {
        return count != null && count > 0;
    }

    /** Returns whether a count is above zero. */
    public static boolean retBool(@Nullable Long count) {
        return retCount(count) > 0;
    }

    /** Returns whether every statement of some batches reached a row. One that the driver gives no count for is taken to have. */
    public static boolean retBool(@Nullable List<BatchResult> batches) {
        return batches != null
                && batches.stream()
                        .flatMapToInt(batch -> Arrays.stream(batch.getUpdateCounts()))
                        .allMatch(count -> count > 0 || count == Statement.SUCCESS_NO_INFO);
    }

    /** Returns a count, with 0 for null. */
    public static long retCount(@Nullable Long count) {
        return count == null ? 0 : count;
    }
}
