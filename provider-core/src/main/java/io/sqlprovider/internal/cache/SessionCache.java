package io.sqlprovider.internal.cache;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.base.sqltext.TableUse.Kind;
import io.sqlprovider.internal.cache.CachedSelect.Target;
import io.sqlprovider.internal.call.jdbc.OutParameters;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.CacheBackend.Status;
import io.sqlprovider.internal.registry.InterceptorAdapter;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.SqlCommandType;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One session's use of the shared caches: what its statements read from them, add to them and invalidate. Not
 * thread-safe.
 */
public final class SessionCache {
    private static final Logger LOG = LoggerFactory.getLogger(SessionCache.class);

    private final SharedCaches caches;
    private final CacheBackend backend;
    private final ConnectionFacts facts;
    private final CacheTransaction transaction;

    /** The innermost running select whose reads are being collected. */
    private @Nullable CachedSelect current;

    /** What the last batched write changes, since the next is mostly the same statement. */
    private @Nullable Batched lastBatched;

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
        Syntax syntax = facts.syntax(plan.settings());
        Batched last = lastBatched;
        if (last == null || last.plan != plan || !last.sql.equals(sql.sql()) || !last.syntax.equals(syntax)) {
            last = new Batched(plan, sql.sql(), syntax, changesOf(plan, sql));
            lastBatched = last;
        }
        if (last.changes != null) {
            transaction.addToBatch(last.changes);
        }
    }

    private record Batched(
            StatementPlan plan,
            String sql,
            Syntax syntax,
            @Nullable WrittenTables changes) {}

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
        // A procedure counts as a write unless its result is to be cached, which is the user's word that it only reads.
        return use.kind() == Kind.CALL
                && (plan.definition().cache() == null || !plan.isUseCache() || OutParameters.anyIn(sql));
    }

    /**
     * Starts a select that the local cache could not answer. Returns null if the shared cache has no interest in it.
     * Otherwise, unless the result has a {@link CachedSelect#hit}, the caller runs the select and passes the result to
     * {@link #end}.
     *
     * @param counts whether this is a page's count query
     */
    public @Nullable CachedSelect begin(StatementPlan plan, RenderedSql sql, RowBounds bounds, boolean counts)
            throws SQLException {
        Region region = plan.isUseCache() ? caches.regionOf(plan) : null;
        CachedSelect parent = current;
        if (region == null && parent == null) {
            return null;
        }
        TableUse use = tablesOf(plan, sql);
        CachedSelect cached = new CachedSelect(
                parent, region == null ? DependencyNames.readBy(use) : DependencyNames.readBy(use, region), counts);
        // A copy of an object with a lazy property could not load it, and the original is tied to this session.
        cached.shareable = use.kind() != Kind.LIVE_READ
                && !writes(plan, sql, use)
                && !plan.results().hasLazySelects()
                && (counts || !plan.hasInterceptedSelects());
        if (region != null && cached.shareable && !plan.isFlushCacheRequired() && mayKeep(region, plan)) {
            lookUp(cached, region, plan, sql, bounds);
            region.count(cached.hit != null);
        }
        if (parent == null) {
            current = cached.target == null ? null : cached;
            return cached.hit == null ? current : cached;
        }
        if (cached.hit == null) {
            current = cached;
        } else {
            parent.include(cached);
        }
        return cached;
    }

    private static boolean mayKeep(Region region, StatementPlan plan) {
        return switch (plan.settings().caching()) {
            case ALL -> true;
            case COPIES -> !region.definition().readOnly();
            case NONE -> false;
        };
    }

    private void lookUp(CachedSelect cached, Region region, StatementPlan plan, RenderedSql sql, RowBounds bounds)
            throws SQLException {
        if (transaction.hasWritten(cached.names)) {
            return;
        }
        DatabaseIdentity database = facts.database(plan.settings());
        if (database.isReplica() && !region.acceptsReplicas()) {
            return;
        }
        ResultCodec codec = caches.codecOf(plan);
        String key = region.keys().of(database, plan, codec, sql, bounds);
        if (key == null) {
            return;
        }
        boolean mayHit = transaction.mayUseEntries();
        Status status = mayHit ? probe(cached, region, key, codec, plan) : backend.status(cached.names);
        BlockingLoads loads = mayHit ? region.loads() : null;
        BlockingLoads.Load load = null;
        if (loads != null && status != null) {
            load = loads.claim(key);
            if (load != null) {
                transaction.hold(load);
            }
            // Look again, even after a successful claim: another load may have ended between the first look and the
            // claim.
            if (load != null || (transaction.mayWait() && loads.await(key))) {
                status = probe(cached, region, key, codec, plan);
            }
        }
        if (status != null && transaction.hasRoom(region)) {
            // A nested select takes the outermost select's stamp, since the local cache may give it objects that were
            // read that early.
            Target outermost = cached.root.target;
            long stamp = outermost == null ? transaction.horizon(status) : outermost.stamp();
            long epoch = outermost == null ? status.epoch() : outermost.epoch();
            if (status.lastChange() <= stamp && transaction.readsCommitted(database.allowsDirtyReads())) {
                // Opening the connection can reveal that the transaction is older than the session knew.
                cached.target =
                        new Target(region, key, codec, epoch, Math.min(stamp, transaction.horizon(status)), load);
                return;
            }
        }
        if (load != null) {
            transaction.release(load);
        }
    }

    /**
     * Looks for a valid entry. On a hit it sets the select's results and returns null. On a miss it returns the
     * versions, or null if the backend has none to give.
     */
    private @Nullable Status probe(
            CachedSelect cached, Region region, String key, ResultCodec codec, StatementPlan plan) {
        // Both travel at once. The status may be older than the entry, but knows each commit that returned before this
        // call.
        Supplier<@Nullable Status> ofOwnNames = backend.askForStatus(cached.names);
        CacheEntry entry = region.find(key);
        Status status =
                entry == null || entry.names().equals(cached.names) ? ofOwnNames.get() : backend.status(entry.names());
        boolean isCurrent = entry != null
                && status != null
                && entry.epoch() == status.epoch()
                && status.lastChange() <= Math.min(entry.stamp(), transaction.horizon(status))
                && !transaction.hasWritten(entry.names());
        if (entry != null && isCurrent) {
            cached.hit = resultsOf(entry, region, key, codec, cached.counts, plan);
            if (cached.hit != null) {
                cached.names.addAll(entry.names());
                return null;
            }
        }
        return status;
    }

    private static @Nullable List<@Nullable Object> resultsOf(
            CacheEntry entry, Region region, String key, ResultCodec codec, boolean counts, StatementPlan plan) {
        if (entry.results() instanceof List<?> shared) {
            return new ArrayList<>(shared);
        }
        try {
            return region.decoded().copyOf(key, (byte[]) entry.results(), codec, counts);
        } catch (IOException | ReflectiveOperationException | RuntimeException | StackOverflowError e) {
            if (codec.isFirstWarning()) {
                LOG.warn("{}: a cache entry cannot be read, and counts as a miss: {}", plan, e.toString());
            }
            return null;
        }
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
    public void end(CachedSelect cached, StatementPlan plan, @Nullable List<@Nullable Object> results, boolean whole) {
        current = cached.parent;
        cached.shareable &= results != null;
        if (current != null) {
            current.include(cached);
        }
        Target target = cached.target;
        if (target == null) {
            return;
        }
        boolean staged = false;
        try {
            if (results != null && whole && cached.shareable && !transaction.hasWritten(cached.names)) {
                Serializable copy = copyOf(results, target, plan);
                if (copy != null) {
                    CacheEntry entry = new CacheEntry(target.epoch(), target.stamp(), Set.copyOf(cached.names), copy);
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
                return plan.settings().caching() == InterceptorAdapter.Caching.ALL ? new ArrayList<>(results) : null;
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
