package io.sqlprovider.internal.call.jdbc;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** In a stream or a batch, Connector/J reports a lost connection without the SQLState by which a pool knows one. */
public final class HiddenDisconnects {
    private static final int PROBE_SECONDS = 1;

    private HiddenDisconnects() {}

    /** Whether a failure is such a report. */
    public static boolean isOne(@Nullable Throwable failure) {
        if (!(failure instanceof SQLException sql) || sql.getCause() == null) {
            return false;
        }
        Throwable cause = sql.getCause();
        return ("S1000".equals(sql.getSQLState()) && cause instanceof IOException)
                || cause.getClass().getName().equals("com.mysql.cj.exceptions.StatementIsClosedException");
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
