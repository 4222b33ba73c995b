package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.call.jdbc.HiddenDisconnects;
import io.sqlprovider.internal.call.jdbc.StatementRunner;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.ExternalTransaction;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A session's connection, which is taken when it is first needed, and the runner of the statements on it. */
final class SessionConnection extends StatementRunner {

    private final Session session;
    private @Nullable Connection connection;
    private boolean heldByApplication;

    SessionConnection(Session session) {
        this.session = session;
    }

    /** Returns the connection, which a stream may be using. */
    Connection open() throws SQLException {
        if (connection == null) {
            Transaction transaction = session.transaction();
            session.cache().connecting();
            Connection opened = transaction.getConnection();
            boolean managed = transaction instanceof ExternalTransaction external && external.enlist(session.work());
            session.cache().connected(opened, managed);
            connection = opened;
        }
        return connection;
    }

    /** Returns the connection, ready for another statement. */
    Connection ready() throws SQLException {
        if (session.hasOpenCursors()) {
            session.cursors().beforeStatement();
        }
        return open();
    }

    /** A transaction manager has taken the connection back. */
    void forget() {
        connection = null;
    }

    /** The application may commit on the connection at any moment, so no cursor can leave its rows on the server. */
    void shareWithApplication() {
        heldByApplication = true;
        if (session.hasOpenCursors()) {
            session.cursors().beforeTransactionEnd();
        }
    }

    /** Whether the connection is open, and the application has not been given it. */
    boolean isOpenAndNotShared() {
        return connection != null && !heldByApplication;
    }

    /** Whether it is certain that all work on the open connection goes through this session. */
    boolean isExclusive() {
        if (session.transaction() instanceof ExternalTransaction external) {
            return !heldByApplication && !external.sharesConnection();
        }
        Environment environment = session.factory().getConfiguration().getEnvironment();
        return !heldByApplication
                && environment != null
                && environment.getTransactionFactory() instanceof JdbcTransactionFactory;
    }

    /**
     * Call when a stream or a batch has failed and its statement is closed. If the cause was a lost connection that the
     * pool has not noticed, this makes it notice.
     */
    void checkAfter(@Nullable Throwable cause) {
        if (connection != null
                && HiddenDisconnects.isOne(
                        cause, session.factory().getConfiguration().getDialect())) {
            HiddenDisconnects.reveal(connection);
        }
    }

    @Override
    protected StatementSteps steps() {
        return session.factory().engine().statementSteps();
    }

    @Override
    protected Connection connectionFor(String sql) throws SQLException {
        if (session.hasOpenCursors()) {
            session.cursors().beforeStatement(sql);
        }
        return ready();
    }

    @Override
    protected @Nullable Integer secondsLeft() throws SQLException {
        return session.transaction().getTimeout();
    }

    @Override
    protected @Nullable Runnable announce(StatementPlan plan, RenderedSql sql) throws SQLException {
        return session.cache().sending(plan, sql);
    }
}
