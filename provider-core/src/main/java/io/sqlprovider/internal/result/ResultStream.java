package io.sqlprovider.internal.result;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results that are read one at a time. */
public interface ResultStream {
    /** Moves to the next result, or returns false after the last. */
    boolean advance() throws SQLException;

    @Nullable
    Object current();

    /** Reads the remaining results into a list. */
    default void addAllTo(List<@Nullable Object> results) throws SQLException {
        while (advance()) {
            results.add(current());
        }
    }
}
