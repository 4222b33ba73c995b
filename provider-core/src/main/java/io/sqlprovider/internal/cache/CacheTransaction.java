package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.CacheBackend.Status;
import io.sqlprovider.internal.host.TransactionEvents.Outcome;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A session's transaction as the shared cache sees it: how old its database snapshot may be, what it has written, and
 * the entries that wait for its commit. Not thread-safe.
 */
public final class CacheTransaction {
    /** How long a container is given to commit after the session has closed. */
    private static final Duration CONTAINER_HOLD = Duration.ofSeconds(30);

    /** Limits the entries that wait for the commit, so that a long session does not keep all that it has read. */
    private static final int MAX_WAITING = 10_000;

    /** Who ends the transaction. */
    public enum Owner {
        SESSION,
        /** The session, or the application, which holds the connection too. */
        APPLICATION,
        /** A transaction manager that reports the end. */
        MANAGER,
        /** A container that does not report the end. */
        CONTAINER
    }

    private final CacheBackend backend;
    private final CacheHost host;
    private final ConnectionFacts facts;
    private final WrittenTables written;
    private final Map<String, Waiting> waiting = new LinkedHashMap<>();
    private final List<BlockingLoads.Load> loads = new ArrayList<>();
    private WrittenTables unsent;
    private @Nullable Connection connection;
    private Owner owner = Owner.SESSION;
    private OptionalLong began = OptionalLong.empty();
    private boolean hasSentStatement;
    private boolean ending;

    /**
     * The writes of a brief transaction, which turns auto-commit off for the steps of one call. They count as one
     * auto-committed write.
     */
    private @Nullable WrittenTables brief;

    CacheTransaction(CacheBackend backend, CacheHost host, ConnectionFacts facts) {
        this.backend = backend;
        this.host = host;
        this.facts = facts;
        this.written = new WrittenTables(backend);
        this.unsent = new WrittenTables(backend);
    }

    /**
     * Call when the session gets its connection. {@code began} is a {@link System#nanoTime} from before the
     * transaction's first statement, if that is known.
     */
    public void connected(Connection connection, Owner owner, OptionalLong began) {
        this.connection = connection;
        this.owner = owner;
        this.began = began;
    }

    /**
     * Call when the application is given the connection, on which it can write and commit without the cache knowing.
     */
    public void exposed() {
        facts.mayBeAltered();
        if (owner == Owner.SESSION) {
            owner = Owner.APPLICATION;
            written.mark();
        }
    }

    /** Call if the session wrote before any cache existed. It then counts as having written every table. */
    public void wroteUnseen() {
        facts.mayBeAltered();
        written.add(Set.of(CacheBackend.EVERYTHING));
    }

    /** Call before any statement goes to the database. */
    void sendingStatement() {
        hasSentStatement = true;
    }

    void addToBatch(WrittenTables changes) {
        unsent.add(changes);
    }

    /** Call before the batch goes to the database. Run the result, if there is one, when it is done or has failed. */
    public @Nullable Runnable sendingBatch() {
        WrittenTables batch = unsent;
        unsent = new WrittenTables(backend);
        return batch.isEmpty() ? null : sending(batch);
    }

    @Nullable
    Runnable sending(WrittenTables sent) {
        if (sent.touchesEverything()) {
            facts.mayBeAltered();
        }
        if (brief != null) {
            brief.add(sent);
            return null;
        }
        return sending(sent, isAutoCommit());
    }

    public void briefTransactionBegan() {
        brief = new WrittenTables(backend);
    }

    /** Call before the steps are committed or rolled back. Run the result, if there is one, after. */
    public @Nullable Runnable briefTransactionEnding() {
        WrittenTables sent = brief;
        brief = null;
        return sent == null || sent.isEmpty() ? null : sending(sent, true);
    }

    private @Nullable Runnable sending(WrittenTables sent, boolean autoCommit) {
        if (!autoCommit || owner == Owner.MANAGER) {
            written.add(sent);
            if (ending || owner == Owner.APPLICATION || owner == Owner.CONTAINER) {
                written.mark();
            }
        }
        // DDL and procedures can commit in the middle of a transaction.
        if (!autoCommit && !sent.touchesEverything()) {
            return null;
        }
        sent.mark();
        return () -> sent.advance(Duration.ZERO);
    }

    private boolean isAutoCommit() {
        try {
            return connection != null && connection.getAutoCommit();
        } catch (SQLException broken) {
            return false;
        }
    }

    /** Whether this transaction has written any of these tables, so that it sees other rows than everyone else. */
    boolean hasWritten(Set<String> names) {
        return written.touches(names) || unsent.touches(names) || (brief != null && brief.touches(names));
    }

    /** Returns the latest version whose changes are certainly all in this transaction's snapshot. */
    long horizon(Status status) {
        if (began.isEmpty() || seesLatest()) {
            return status.clock();
        }
        long age = (status.nanoTime() - began.getAsLong()) / 1000 + 1;
        return Math.min(status.clock(), status.now() - age - 1);
    }

    private boolean seesLatest() {
        return connection == null || (isAutoCommit() && !host.isStreaming());
    }

    /**
     * Whether a cache entry may answer a select in place of the database. That holds if the database would return the
     * latest committed rows, and the read has no other effect. Above READ COMMITTED, a read also fixes the snapshot,
     * takes locks, or lets the database detect conflicts.
     */
    boolean mayUseEntries() throws SQLException {
        // Outside a transaction, this select would be its transaction's only statement, even on a pool without
        // auto-commit.
        if (!hasSentStatement && host.isOutsideTransaction()) {
            return true;
        }
        openConnection();
        return seesLatest() || facts.isolation() == Connection.TRANSACTION_READ_COMMITTED;
    }

    /** Whether what is read now is committed, and as new as {@link #horizon} says. */
    boolean readsCommitted(boolean allowsDirtyReads) throws SQLException {
        openConnection();
        if (began.isEmpty() && !seesLatest()) {
            return facts.isolation() == Connection.TRANSACTION_READ_COMMITTED;
        }
        // Asking for the level may take a round trip.
        return !allowsDirtyReads || facts.isolation() != Connection.TRANSACTION_READ_UNCOMMITTED;
    }

    private void openConnection() throws SQLException {
        if (connection == null) {
            connection = host.connection();
        }
    }

    /**
     * Whether this session may wait for another's load. If it is loading or has written, the other may be waiting for
     * it in turn.
     */
    boolean mayWait() {
        return loads.isEmpty() && written.isEmpty();
    }

    void hold(BlockingLoads.Load load) {
        loads.add(load);
    }

    void release(BlockingLoads.Load load) {
        loads.remove(load);
        load.end();
    }

    boolean hasRoom(Region region) {
        return waiting.size() < Math.max(MAX_WAITING, region.definition().size());
    }

    void stage(Region region, String key, CacheEntry entry) {
        waiting.put(key, new Waiting(region, entry));
    }

    /** The transaction is about to commit, or may be. */
    public void beforeCommit() {
        ending = true;
        written.mark();
    }

    /** The transaction is over or, if the outcome is unknown, may be. Never throws. */
    public void ended(Outcome outcome) {
        ending = false;
        facts.forget();
        if (owner == Owner.CONTAINER && !isAutoCommit()) {
            // The session's commit and rollback did nothing.
            settle(outcome == Outcome.COMMITTED && written.isEmpty());
            return;
        }
        if (outcome != Outcome.ROLLED_BACK || owner == Owner.APPLICATION) {
            written.advance(Duration.ZERO);
        }
        settle(outcome == Outcome.COMMITTED);
        // A commit that failed can be tried again, so its changes are kept.
        if (outcome != Outcome.UNKNOWN) {
            written.clear();
            unsent.clear();
            began = OptionalLong.of(System.nanoTime());
        }
    }

    /** Call when a commit was skipped as needless. The database's transaction, and its snapshot, continue. */
    public void commitSkipped() {
        if (written.isEmpty() && (owner != Owner.APPLICATION || isAutoCommit())) {
            settle(true);
        } else if (owner == Owner.SESSION) {
            written.advance(Duration.ZERO);
        }
    }

    /**
     * Call on a rollback to a savepoint. The waiting entries are dropped, since they may hold rows that were written
     * without a mapper and are now undone.
     */
    public void savepointRollback() {
        settle(false);
    }

    /** Call before the session gives its connection back, which may commit, and {@link #closed} after. */
    public void closing() {
        if (written.isEmpty() && (owner != Owner.APPLICATION || isAutoCommit())) {
            settle(true);
        }
        written.mark();
    }

    /** The session no longer has its connection. */
    public void closed() {
        written.advance(owner == Owner.CONTAINER ? CONTAINER_HOLD : Duration.ZERO);
        written.clear();
        settle(false);
        connection = null;
        owner = Owner.SESSION;
    }

    private void settle(boolean publish) {
        if (publish) {
            waiting.forEach((key, next) -> {
                if (!written.touches(next.entry().names())) {
                    next.region().publish(key, next.entry());
                }
            });
        }
        waiting.clear();
        loads.forEach(BlockingLoads.Load::end);
        loads.clear();
    }

    private record Waiting(Region region, CacheEntry entry) {}
}
