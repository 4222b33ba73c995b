package io.sqlprovider.spring.internal.transaction;

import io.sqlprovider.internal.host.ExternalTransaction;
import io.sqlprovider.internal.host.TransactionEvents;
import io.sqlprovider.spring.internal.failure.ExceptionTranslator;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.OptionalLong;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SmartDataSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A session's use of the connection that Spring holds for the thread, or of its own where Spring holds none. */
public final class SpringTransaction extends ExternalTransaction {
    private final DataSource dataSource;
    private final boolean autoCommit;
    private @Nullable Participant participant;
    private @Nullable Connection connection;
    /** Null while the connection is this session's alone. */
    private @Nullable ConnectionHolder shared;

    private boolean forStream;
    private boolean managed;
    private boolean switchedAutoCommit;

    SpringTransaction(DataSource dataSource) {
        this(dataSource, false);
    }

    /** @param autoCommit whether a connection that is this session's alone must commit each statement */
    public SpringTransaction(DataSource dataSource, boolean autoCommit) {
        this.autoCommit = autoCommit;
        this.dataSource = dataSource;
    }

    /** Joins the thread's transaction now, rather than with the first statement. */
    void join(Participant joined) {
        participant = joined;
        TransactionSynchronizationManager.registerSynchronization(joined);
    }

    /** Returns what shares this transaction's session among calls, or null when the session serves one call. */
    @Nullable
    BoundSession binding() {
        return participant instanceof BoundSession bound ? bound : null;
    }

    static boolean inTransaction() {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.isSynchronizationActive();
    }

    @Nullable
    ConnectionHolder threadsHolder() {
        return (ConnectionHolder) TransactionSynchronizationManager.getResource(dataSource);
    }

    @Override
    public boolean willShareConnection() {
        return threadsHolder() != null || TransactionSynchronizationManager.isActualTransactionActive();
    }

    @Override
    public boolean sharesConnection() {
        DataSource target = dataSource;
        while (target instanceof DelegatingDataSource wrapper) {
            target = wrapper.getTargetDataSource();
        }
        // Such as SingleConnectionDataSource, which gives everyone the same one.
        return shared != null || target instanceof SmartDataSource;
    }

    @Override
    public boolean onlyChoosesAmong(Predicate<DataSource> test) {
        return RoutingDataSources.onlyChoosesAmong(dataSource, test);
    }

    @Override
    public void beforeStream() {
        forStream = true;
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (connection != null) {
            return connection;
        }
        ConnectionHolder holder = threadsHolder();
        boolean nothingToShare = holder == null && !TransactionSynchronizationManager.isSynchronizationActive();
        // Under SUPPORTS or NOT_SUPPORTED, Spring shares one connection until the method returns. A stream may outlive
        // that.
        if (nothingToShare || (forStream && sharedWithoutTransaction(holder))) {
            connection = borrow();
        } else {
            connection = SavepointWatcher.unwatched(DataSourceUtils.getConnection(dataSource));
            shared = holder != null ? holder : threadsHolder();
        }
        if (autoCommit && shared == null && !connection.getAutoCommit()) {
            connection.setAutoCommit(true);
            switchedAutoCommit = true;
        }
        return connection;
    }

    private Connection borrow() {
        try {
            return dataSource.getConnection();
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("Failed to obtain JDBC Connection", e);
        }
    }

    private static boolean sharedWithoutTransaction(@Nullable ConnectionHolder holder) {
        return TransactionSynchronizationManager.isSynchronizationActive()
                && !TransactionSynchronizationManager.isActualTransactionActive()
                && (holder == null || !ConnectionHolders.belongsToManager(holder));
    }

    @Override
    public boolean enlist(TransactionEvents events) throws SQLException {
        if (shared == null || !inTransaction()) {
            return false;
        }
        // The transaction may be another data source's. This connection then commits each statement by itself.
        managed = !getConnection().getAutoCommit();
        Participant current = participant;
        if (current == null || current.isOver()) {
            current = new Participant(this, new ExceptionTranslator(dataSource, events.configuredDialect())::translate);
            join(current);
        }
        current.listen(events);
        if (managed) {
            current.watchSavepoints(shared);
        }
        return managed;
    }

    @Override
    public OptionalLong began() {
        return shared == null ? OptionalLong.empty() : RunningTransactions.began(shared);
    }

    @Override
    public boolean endsUnannounced() throws SQLException {
        if (shared == null) {
            return false;
        }
        return managed
                ? RunningTransactions.endsUnannounced(shared)
                : !getConnection().getAutoCommit() && !mustEnd(getConnection());
    }

    /** Returns whether a transaction manager commits and rolls back what this session sends. */
    boolean isManaged() {
        return managed;
    }

    void setRollbackOnly() {
        if (shared != null) {
            shared.setRollbackOnly();
        }
    }

    @Override
    public void commit() throws SQLException {
        Connection open = connection;
        if (open != null && mustEnd(open)) {
            open.commit();
        }
    }

    @Override
    public void rollback() throws SQLException {
        Connection open = connection;
        if (open != null && mustEnd(open)) {
            open.rollback();
        }
    }

    /** A pool may hand out connections with auto-commit off. Where no manager ends their work, the session does. */
    private boolean mustEnd(Connection open) throws SQLException {
        return !managed && !open.getAutoCommit() && (shared == null || sharedWithoutTransaction(shared));
    }

    @Override
    public void close() throws SQLException {
        Connection open = connection;
        ConnectionHolder holder = shared;
        connection = null;
        shared = null;
        managed = false;
        if (holder != null) {
            holder.released();
        } else if (open != null) {
            try {
                if (switchedAutoCommit) {
                    open.setAutoCommit(false);
                }
            } finally {
                DataSourceUtils.doCloseConnection(open, dataSource);
            }
        }
    }

    /** The manager takes its connection back, so a session that goes on needs another. */
    void completed() {
        if (shared != null) {
            shared.released();
            shared = null;
            connection = null;
            managed = false;
        }
    }

    @Override
    public @Nullable Integer getTimeout() {
        return shared != null && shared.hasTimeout() ? shared.getTimeToLiveInSeconds() : null;
    }
}
