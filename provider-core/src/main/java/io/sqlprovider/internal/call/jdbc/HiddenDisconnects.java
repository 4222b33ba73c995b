package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ErrorRules;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Tells a pool of a lost connection that the driver reported without the SQLState by which a pool knows one. */
public final class HiddenDisconnects {
    private static final int PROBE_SECONDS = 1;

    private HiddenDisconnects() {}

    /** Whether a failure is such a report. */
    public static boolean isOne(@Nullable Throwable failure, @Nullable Dialect configured) {
        return failure instanceof SQLException sql
                && Profiles.errors(configured).meaningOf(sql) == ErrorRules.Meaning.HIDDEN_DISCONNECT;
    }

    /**
     * Ends the connection of a statement whose driver ran out of memory in the middle of the server's answer. The next
     * call on that connection would read the rest of that answer as its own.
     */
    static void abortIfOutOfMemory(Statement statement, Throwable failure) {
        // Some drivers wrap the error, once or twice.
        Throwable cause = failure.getCause();
        if (!(failure instanceof OutOfMemoryError
                || cause instanceof OutOfMemoryError
                || (cause != null && cause.getCause() instanceof OutOfMemoryError))) {
            return;
        }
        try {
            Connection connection = statement.getConnection();
            connection.abort(Runnable::run);
            reveal(connection);
        } catch (SQLException | RuntimeException e) {
            LoggerFactory.getLogger(HiddenDisconnects.class).debug("Could not abort a connection", e);
        }
    }

    /** Provokes the proper report, so that the pool drops the connection instead of lending it to the next call. */
    public static void reveal(Connection connection) {
        try {
            if (!connection.isValid(PROBE_SECONDS)) {
                connection.createStatement().close();
            }
        } catch (SQLException expected) {
            LoggerFactory.getLogger(HiddenDisconnects.class).debug("The connection is lost", expected);
        }
    }
}
