package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.cache.CacheHost;
import io.sqlprovider.internal.cache.CacheTransaction;
import io.sqlprovider.internal.cache.CacheTransaction.Owner;
import io.sqlprovider.internal.cache.CachedSelect;
import io.sqlprovider.internal.cache.SessionCache;
import io.sqlprovider.internal.cache.SharedCaches;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.ExternalTransaction;
import io.sqlprovider.internal.host.TransactionEvents.Outcome;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ManagedTransactionFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Tells the shared cache what a session does. While no cache is configured, each method returns at once. */
final class CacheHooks implements CacheHost {
    private final Session session;
    private final SharedCaches caches;
    private @Nullable SessionCache shared;
    private @Nullable Connection connection;
    private long connecting;
    private boolean supplied;
    private boolean unannounced;

    /** Whether other code, such as a {@code JdbcTemplate}, may have begun a transaction on the open connection. */
    private boolean usedByOthers;

    /** Whether a manager ends the transaction, so that the session's own commit, rollback and close end nothing. */
    private boolean managed;

    CacheHooks(Session session, SharedCaches caches) {
        this.session = session;
        this.caches = caches;
    }

    /** Returns null while no cache is in use. */
    @Nullable
    SessionCache shared() {
        if (shared == null && caches.isInUse()) {
            shared = join();
        }
        return shared;
    }

    /**
     * Starts to report to the shared cache. The session may already be under way, since the first cache can be added at
     * any time.
     */
    private SessionCache join() {
        SessionCache joined = new SessionCache(caches, this);
        if (connection != null) {
            usedByOthers = true;
            joined.transaction().connected(connection, owner(), OptionalLong.empty());
            if (session.work().isDirty()) {
                joined.transaction().wroteUnseen();
            }
        }
        return joined;
    }

    private @Nullable CacheTransaction transaction() {
        SessionCache cache = shared();
        return cache == null ? null : cache.transaction();
    }

    private @Nullable CacheTransaction ownTransaction() {
        return managed ? null : transaction();
    }

    private Owner owner() {
        if (managed) {
            return Owner.MANAGER;
        }
        Environment environment = session.factory().getConfiguration().getEnvironment();
        if (unannounced
                || environment == null
                || environment.getTransactionFactory() instanceof ManagedTransactionFactory) {
            return Owner.CONTAINER;
        }
        return supplied ? Owner.APPLICATION : Owner.SESSION;
    }

    void connectionSupplied() {
        supplied = true;
    }

    void connectionExposed() {
        CacheTransaction transaction = transaction();
        if (transaction != null) {
            transaction.exposed();
        }
    }

    void connecting() {
        if (shared() != null) {
            connecting = System.nanoTime();
            usedByOthers = willShareConnection();
        }
    }

    private boolean willShareConnection() {
        return session.transaction() instanceof ExternalTransaction external && external.willShareConnection();
    }

    void connected(Connection opened, boolean byManager) throws SQLException {
        connection = opened;
        managed = byManager;
        if (shared == null) {
            return;
        }
        OptionalLong began = OptionalLong.empty();
        if (session.transaction() instanceof ExternalTransaction external) {
            began = external.began();
            unannounced = external.endsUnannounced();
            managed &= !unannounced;
        }
        Owner owner = owner();
        if (owner == Owner.SESSION && !usedByOthers) {
            began = OptionalLong.of(connecting);
        }
        shared.transaction().connected(opened, owner, began);
    }

    /** Call before a prepared statement is run, and pass the result to {@link #done} however that ends. */
    @Nullable
    Runnable sending(StatementPlan plan, RenderedSql sql) throws SQLException {
        SessionCache cache = shared();
        return cache == null ? null : cache.sending(plan, sql);
    }

    void batching(StatementPlan plan, RenderedSql sql) throws SQLException {
        SessionCache cache = shared();
        if (cache != null) {
            cache.batching(plan, sql);
        }
    }

    @Nullable
    Runnable sendingBatch() {
        CacheTransaction transaction = transaction();
        return transaction == null ? null : transaction.sendingBatch();
    }

    /** Call when auto-commit has been turned off for the steps of one call. */
    void briefTransactionBegan() {
        tell(transaction(), CacheTransaction::briefTransactionBegan);
    }

    /** Call before those steps are committed or rolled back, and pass the result to {@link #done} after. */
    @Nullable
    Runnable briefTransactionEnding() {
        CacheTransaction transaction = transaction();
        return transaction == null ? null : transaction.briefTransactionEnding();
    }

    static void done(@Nullable Runnable sent) {
        if (sent != null) {
            sent.run();
        }
    }

    void reuse(@Nullable CachedSelect source) {
        if (shared != null) {
            shared.reuse(source);
        }
    }

    // Under a transaction manager, a session's commit or close marks its writes, since other sessions in the same
    // transaction must see them.

    void beforeCommit() {
        tell(transaction(), CacheTransaction::beforeCommit);
    }

    void commitSkipped() {
        tell(transaction(), managed ? CacheTransaction::beforeCommit : CacheTransaction::commitSkipped);
    }

    void closing() {
        CacheTransaction transaction = transaction();
        if (transaction != null && managed) {
            transaction.beforeCommit();
        } else if (transaction != null) {
            transaction.closing();
        }
    }

    void ended(boolean byCommit, boolean succeeded) {
        CacheTransaction transaction = ownTransaction();
        if (transaction != null) {
            transaction.ended(!succeeded ? Outcome.UNKNOWN : byCommit ? Outcome.COMMITTED : Outcome.ROLLED_BACK);
        }
    }

    void closed() {
        CacheTransaction transaction = ownTransaction();
        if (transaction != null) {
            transaction.closed();
        }
    }

    void savepointRollback() {
        tell(transaction(), CacheTransaction::savepointRollback);
    }

    void afterCompletion(Outcome outcome) {
        CacheTransaction transaction = transaction();
        if (transaction != null) {
            transaction.ended(outcome);
            transaction.closed();
        }
        connection = null;
        managed = false;
        unannounced = false;
    }

    private static void tell(@Nullable CacheTransaction transaction, Consumer<CacheTransaction> event) {
        if (transaction != null) {
            event.accept(transaction);
        }
    }

    @Override
    public Connection connection() throws SQLException {
        return session.connection();
    }

    @Override
    public boolean isStreaming() {
        return session.hasOpenCursors();
    }

    @Override
    public boolean onlyChoosesAmong(Predicate<DataSource> test) {
        return session.transaction() instanceof ExternalTransaction external && external.onlyChoosesAmong(test);
    }

    @Override
    public boolean isOutsideTransaction() {
        return session.asksForNoTransaction()
                && owner() == Owner.SESSION
                && !(connection == null ? willShareConnection() : usedByOthers);
    }
}
