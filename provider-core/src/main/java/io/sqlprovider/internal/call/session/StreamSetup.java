package io.sqlprovider.internal.call.session;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * How one stream gets its rows from the driver, and what was changed on the connection for that.
 *
 * <p>A stream must not change what other work on its connection does, nor meet time-outs that a list would not. So rows
 * are left on the server only where that is harmless, or where the mapper asked for it with a fetch size. Otherwise the
 * call fetches them all, into a temporary file if they are many.
 */
final class StreamSetup {

    enum Fetching {
        /** The driver holds the rows in its own way, and nothing that the session does can disturb them. */
        LEFT_TO_DRIVER,
        /** Rows arrive as they are read. The connection takes other statements, but the transaction must last. */
        LIVE_IN_TRANSACTION,
        /** Rows arrive as they are read, and the connection must do nothing else meanwhile. */
        LIVE_ALONE,
        /** The call fetches all rows. */
        AT_ONCE
    }

    private final Fetching fetching;
    private final int fetchSize;
    private @Nullable BriefTransaction transaction;
    private @Nullable AutoCloseable liftedTimeouts;

    private StreamSetup(Fetching fetching, int fetchSize) {
        this.fetching = fetching;
        this.fetchSize = fetchSize;
    }

    /** Prepares the connection for streaming a select. Call {@link #undo} when the rows are fetched. */
    static StreamSetup apply(Session session, StatementPlan plan, TableUse use) throws SQLException {
        Connection connection = session.connection();
        Dialect dialect = Statements.dialect(connection, plan);
        int asked = Objects.requireNonNullElse(Statements.fetchSize(plan), 0);
        boolean byDefault = plan.settings().streamByDefault();
        if (Objects.equals(plan.getFetchSize(), 0) || (asked == 0 && !byDefault)) {
            return new StreamSetup(Fetching.LEFT_TO_DRIVER, 0);
        }
        if (asked >= 0 && dialect.hasServerCursors(connection)) {
            return new StreamSetup(
                    Fetching.LIVE_IN_TRANSACTION,
                    asked > 0 ? asked : Dialect.standard().streamingFetchSize());
        }
        boolean streamsAsAsked = asked < 0 || (asked > 0 && dialect.streamingFetchSize() > 0);
        int size = asked > 0 && (streamsAsAsked || !byDefault) ? asked : dialect.streamingFetchSize();
        boolean blocks = dialect.streamBlocksConnection();
        if (blocks && streamsAsAsked) {
            return new StreamSetup(Fetching.LIVE_ALONE, size);
        }
        boolean needsTransaction = dialect.streamsOnlyInTransaction();
        if (needsTransaction && !blocks && !connection.getAutoCommit()) {
            // The server takes locks and calls functions only as far as it is asked for rows, and a commit
            // that the application makes on the connection itself would drop the rest.
            boolean live = asked != 0
                    || (SelectEffects.onlyReads(use) && session.runner().isOpenAndNotShared());
            return new StreamSetup(live ? Fetching.LIVE_IN_TRANSACTION : Fetching.AT_ONCE, size);
        }
        // A procedure may commit, which it cannot do inside a transaction of ours.
        if (!byDefault || (!blocks && !needsTransaction) || (needsTransaction && use.kind() == TableUse.Kind.CALL)) {
            return new StreamSetup(Fetching.LEFT_TO_DRIVER, size);
        }
        // Where a stream blocks the connection its statement is still running, so a time-out counts the reader's time.
        boolean timed = blocks && Statements.timeout(plan, session.transaction().getTimeout()) > 0;
        AutoCloseable lifted = session.runner().isExclusive() && SelectEffects.onlyReads(use) && !timed
                ? liftTimeouts(dialect, connection)
                : null;
        StreamSetup setup = new StreamSetup(lifted != null ? Fetching.LIVE_ALONE : Fetching.AT_ONCE, size);
        setup.liftedTimeouts = lifted;
        if (needsTransaction && connection.getAutoCommit()) {
            setup.transaction = BriefTransaction.begin(connection);
        }
        return setup;
    }

    private static @Nullable AutoCloseable liftTimeouts(Dialect dialect, Connection connection) {
        try {
            return dialect.waitForSlowReader(connection);
        } catch (SQLException e) {
            LoggerFactory.getLogger(StreamSetup.class).debug("Could not learn or lift the server's time-outs", e);
            return null;
        }
    }

    Fetching fetching() {
        return fetching;
    }

    int fetchSize() {
        return fetchSize;
    }

    /**
     * Leaves the connection as it was found. A second call does nothing.
     *
     * @param failure what made the select fail, or null
     */
    void undo(@Nullable Throwable failure) throws SQLException {
        AutoCloseable lifted = liftedTimeouts;
        BriefTransaction begun = transaction;
        liftedTimeouts = null;
        transaction = null;
        try {
            if (lifted != null) {
                lifted.close();
            }
        } catch (Exception e) {
            LoggerFactory.getLogger(StreamSetup.class).debug("Could not put the server's time-outs back", e);
        }
        if (begun != null && failure != null) {
            begun.rollBack(failure);
        } else if (begun != null) {
            begun.commit();
        }
    }
}
