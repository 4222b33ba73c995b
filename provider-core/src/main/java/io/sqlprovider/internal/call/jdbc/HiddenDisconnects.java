package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ErrorRules;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.SQLException;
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
