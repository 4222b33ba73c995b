package io.sqlprovider.internal.cache;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.base.sqltext.TableUse.Kind;
import io.sqlprovider.internal.cache.CachedSelect.Target;
import io.sqlprovider.internal.call.jdbc.OutParameters;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.CacheBackend.Status;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.SqlCommandType;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One session's use of the shared caches: what its statements read from them, offer to them and void. Not thread-safe. */
public final class SessionCache {
    private static final Logger LOG = LoggerFactory.getLogger(SessionCache.class);

    private final SharedCaches caches;
    private final CacheBackend backend;
    private final ConnectionFacts facts;
    private final CacheTransaction transaction;

    /** The innermost running select whose reads are being collected. */
    private @Nullable CachedSelect current;

    public SessionCache(SharedCaches caches, CacheHost host) {
        this.caches = caches;
        this.backend = caches.backend();
        this.facts = new ConnectionFacts(caches, host);
        this.transaction = new CacheTransaction(backend, host, facts);
    }

    public CacheTransaction transaction() {
        return transaction;
    }

    /**
     * Call before a statement of any kind goes to the database on the open connection. Run the result, if there is one,
     * when the statement is done or has failed.
     */
    public @Nullable Runnable sending(StatementPlan plan, RenderedSql sql) throws SQLException {
        transaction.sendingStatement();
        WrittenTables changes = changesOf(plan, sql);
        return changes == null ? null : transaction.sending(changes);
    }

    /** Call before a write joins the batch. */
    public void batching(StatementPlan plan, RenderedSql sql) throws SQLException {
        WrittenTables changes = changesOf(plan, sql);
        if (changes != null) {
            transaction.addToBatch(changes);
        }
    }

    private @Nullable WrittenTables changesOf(StatementPlan plan, RenderedSql sql) throws SQLException {
        TableUse use = tablesOf(plan, sql);
        boolean writes = writes(plan, sql, use);
        Region flushed = plan.isFlushCacheRequired() ? caches.regionOf(plan) : null;
        if (!writes && flushed == null) {
            return null;
        }
        WrittenTables changes = new WrittenTables(backend);
        if (writes) {
            changes.add(DependencyNames.writtenBy(use, caches.dependents()));
        }
        if (flushed != null) {
            changes.flush(flushed);
        }
        return changes;
    }

    private boolean writes(StatementPlan plan, RenderedSql sql, TableUse use) {
        if (plan.getSqlCommandType() != SqlCommandType.SELECT || plan.isDirtySelect() || use.kind() == Kind.WRITE) {
            return true;
        }
        // Whoever asks for a procedure's result to be cached says that the procedure only reads.
        return use.kind() == Kind.CALL
                && (plan.definition().cache() == null || !plan.isUseCache() || OutParameters.anyIn(sql));
    }

    /**
     * Starts a select that the local cache could not answer. Unless the result has a {@link CachedSelect#hit}, pass it to
     * {@link #end}. It is null when the shared cache has no interest in this select.
     *
     * @param counts whether it gives the number of the statement's results, as a page needs it
     */
    public @Nullable CachedSelect begin(StatementPlan plan, RenderedSql sql, RowBounds bounds, boolean counts)
            throws SQLException {
        Region region = plan.isUseCache() ? caches.regionOf(plan) : null;
        CachedSelect parent = current;
        if (region == null && parent == null) {
            return null;
        }
        TableUse use = tablesOf(plan, sql);
        CachedSelect reading = new CachedSelect(
                parent, region == null ? DependencyNames.readBy(use) : DependencyNames.readBy(use, region), counts);
        // A copy of an object with a lazy property could not load it, and the original is tied to this session.
        reading.shareable = use.kind() != Kind.LIVE_READ
                && !writes(plan, sql, use)
                && !plan.results().hasLazySelects()
                && (counts || !plan.hasInterceptedSelects());
        if (region != null && reading.shareable && !plan.isFlushCacheRequired()) {
            lookUp(reading, region, plan, sql, bounds);
            region.count(reading.hit != null);
        }
        if (parent == null) {
            current = reading.target == null ? null : reading;
            return reading.hit == null ? current : reading;
        }
        if (reading.hit == null) {
            current = reading;
        } else {
            parent.include(reading);
        }
        return reading;
    }

    private void lookUp(CachedSelect reading, Region region, StatementPlan plan, RenderedSql sql, RowBounds bounds)
            throws SQLException {
        if (transaction.hasWritten(reading.names)) {
            return;
        }
        DatabaseIdentity database = facts.database(plan.settings());
        if (database.isReplica() && !region.acceptsReplicas()) {
            return;
        }
        ResultCodec codec = caches.codecOf(plan);
        String key = keyOf(region, database, plan, codec, sql, bounds);
        if (key == null) {
            return;
        }
        boolean mayHit = transaction.mayUseEntries();
        Status status = mayHit ? probe(reading, region, key, codec, plan) : backend.status(reading.names);
        BlockingLoads loads = mayHit ? region.loads() : null;
        BlockingLoads.Load load = null;
        if (loads != null && status != null) {
            load = loads.claim(key);
            if (load != null) {
                transaction.hold(load);
            }
            // After a claim too: the last load may have ended between the probe and the claim.
            if (load != null || (transaction.mayWait() && loads.await(key))) {
                status = probe(reading, region, key, codec, plan);
            }
        }
        if (status != null && transaction.hasRoom(region)) {
            // The local cache can give a nested select what was read for any earlier part of the outermost one.
            Target outermost = reading.root.target;
            long stamp = outermost == null ? transaction.horizon(status) : outermost.stamp();
            long epoch = outermost == null ? status.epoch() : outermost.epoch();
            if (status.lastChange() <= stamp && transaction.readsCommitted(database.allowsDirtyReads())) {
                // Opening the connection can reveal that the transaction is older than the session knew.
                reading.target =
                        new Target(region, key, codec, epoch, Math.min(stamp, transaction.horizon(status)), load);
                return;
            }
        }
        if (load != null) {
            transaction.release(load);
        }
    }

    /** Looks for a current entry. After a miss it returns the versions, if they can be had. */
    private @Nullable Status probe(
            CachedSelect reading, Region region, String key, ResultCodec codec, StatementPlan plan) {
        CacheEntry entry = region.find(key);
        Status status = backend.status(entry == null ? reading.names : entry.names());
        boolean isCurrent = entry != null
                && status != null
                && entry.epoch() == status.epoch()
                && status.lastChange() <= Math.min(entry.stamp(), transaction.horizon(status))
                && !transaction.hasWritten(entry.names());
        if (entry != null && isCurrent) {
            reading.hit = resultsOf(entry, codec, reading.counts, plan);
            if (reading.hit != null) {
                reading.names.addAll(entry.names());
                return null;
            }
        }
        return status;
    }

    private static @Nullable List<@Nullable Object> resultsOf(
            CacheEntry entry, ResultCodec codec, boolean counts, StatementPlan plan) {
        if (entry.results() instanceof List<?> shared) {
            return new ArrayList<>(shared);
        }
        try {
            return codec.read((byte[]) entry.results(), counts);
        } catch (IOException | ClassNotFoundException | RuntimeException | StackOverflowError e) {
            if (codec.isFirstWarning()) {
                LOG.warn("{}: a cache entry cannot be read, and counts as a miss: {}", plan, e.toString());
            }
            return null;
        }
    }

    /** Returns null when a value cannot be told from others. */
    private static @Nullable String keyOf(
            Region region,
            DatabaseIdentity database,
            StatementPlan plan,
            ResultCodec codec,
            RenderedSql sql,
            RowBounds bounds) {
        Fingerprint key = new Fingerprint();
        Environment environment = plan.settings().environment();
        key.add(environment == null ? "" : environment.getId());
        key.add(database.identity());
        for (CacheKeyPart part : plan.settings().cacheKeyParts()) {
            if (!key.addValue(part.current())) {
                return null;
            }
        }
        key.add(plan.getId());
        key.add(codec.shape());
        // The copies of a read-write cache lack transient fields, which a read-only cache has to keep.
        key.add(region.definition().readOnly() ? 1 : 0);
        // A new snapshot may map rows differently in any way. Other processes count their snapshots differently.
        key.add(region.home() == Region.Home.MEMORY ? plan.snapshot().revision() : 0);
        key.add(sql.sql());
        key.add(bounds.getOffset());
        key.add(bounds.getLimit());
        for (int i = 0; i < sql.values().length; i++) {
            Class<?> handler = sql.placeholders()[i].definition().typeHandler();
            key.add(handler == null ? "" : handler.getName());
            if (!key.addValue(sql.values()[i])) {
                return null;
            }
        }
        return key.finish();
    }

    /**
     * A select was answered by the local cache.
     *
     * @param source what {@link #begin} returned when that entry was read
     */
    public void reuse(@Nullable CachedSelect source) {
        if (current == null) {
            return;
        }
        if (source != null && source.root == current.root) {
            current.include(source);
        } else {
            // The objects are older than the outermost select, and a caller has had the chance to change them.
            current.shareable = false;
        }
    }

    /**
     * Ends a select, and keeps a copy of its results to publish at the commit.
     *
     * @param results null if it failed
     * @param whole false while a circular reference in them has yet to be filled in
     */
    public void end(CachedSelect reading, StatementPlan plan, @Nullable List<@Nullable Object> results, boolean whole) {
        current = reading.parent;
        reading.shareable &= results != null;
        if (current != null) {
            current.include(reading);
        }
        Target target = reading.target;
        if (target == null) {
            return;
        }
        boolean staged = false;
        try {
            if (results != null && whole && reading.shareable && !transaction.hasWritten(reading.names)) {
                Serializable copy = copyOf(results, target, plan);
                if (copy != null) {
                    CacheEntry entry = new CacheEntry(target.epoch(), target.stamp(), Set.copyOf(reading.names), copy);
                    transaction.stage(target.region(), target.key(), entry);
                    staged = true;
                }
            }
        } finally {
            if (!staged && target.load() != null) {
                transaction.release(target.load());
            }
        }
    }

    private static @Nullable Serializable copyOf(List<@Nullable Object> results, Target target, StatementPlan plan) {
        Region.Home home = target.region().home();
        boolean readOnly = target.region().definition().readOnly();
        if (readOnly && home != Region.Home.REMOTE) {
            return new ArrayList<>(results);
        }
        try {
            return target.codec().write(results, readOnly);
        } catch (IOException | StackOverflowError e) {
            // As on MyBatis, a user's store takes any object. A read-only cache keeps such results in this process.
            if (home == Region.Home.USER || readOnly) {
                return new ArrayList<>(results);
            }
            if (e instanceof NotSerializableException) {
                throw new CacheException(
                        "The cache " + target.region().getId() + " gives each caller a copy, but " + e.getMessage()
                                + " is not Serializable. Make it so, or make the cache read-only.",
                        e);
            }
            if (target.codec().isFirstWarning()) {
                LOG.warn("{}: its results cannot be serialized, and are not cached: {}", plan, e.toString());
            }
            return null;
        }
    }

    private TableUse tablesOf(StatementPlan plan, RenderedSql sql) throws SQLException {
        return caches.tablesOf(sql.sql(), facts.syntax(plan.settings()));
    }
}
