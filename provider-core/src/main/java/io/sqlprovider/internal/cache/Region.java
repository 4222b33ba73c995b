package io.sqlprovider.internal.cache;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The shared cache of one namespace: its store, its options and its counters. Thread-safe. */
public final class Region implements Cache {
    private static final Logger LOG = LoggerFactory.getLogger(Region.class);

    /** Where the entries are. */
    enum Home {
        MEMORY,
        USER,
        REMOTE
    }

    private final CacheDefinition definition;
    private final CacheBackend backend;
    private final Cache store;
    private final Home home;

    /** The entries of a remote read-only cache whose results serialization would damage. They stay in this process. */
    private final @Nullable Cache localOnly;

    private final EntryKeys keys;
    private final DecodedEntries decoded;
    private final @Nullable BlockingLoads loads;
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();
    private final AtomicBoolean failing = new AtomicBoolean();
    private final AtomicBoolean replicaLogged = new AtomicBoolean();

    /** @param userStore null for the built-in store */
    Region(CacheDefinition definition, CacheBackend backend, @Nullable Cache userStore) {
        this.definition = definition;
        this.backend = backend;
        this.decoded = new DecodedEntries(definition.size());
        this.loads = definition.blocking() ? new BlockingLoads() : null;
        long interval = definition.flushInterval();
        Cache other = userStore != null
                ? userStore
                : backend.store(definition.id(), definition.size(), interval > 0 ? Duration.ofMillis(interval) : null);
        this.store = other != null ? other : new MemoryStore(definition);
        this.home = other == null ? Home.MEMORY : userStore != null ? Home.USER : Home.REMOTE;
        this.keys = new EntryKeys(definition.readOnly(), home == Home.MEMORY);
        this.localOnly = home == Home.REMOTE && definition.readOnly() ? new MemoryStore(definition) : null;
    }

    /** How many selects this cache has answered. */
    public long hits() {
        return hits.sum();
    }

    /** How many selects it was asked and could not answer. */
    public long misses() {
        return misses.sum();
    }

    void count(boolean hit) {
        (hit ? hits : misses).increment();
    }

    CacheDefinition definition() {
        return definition;
    }

    /**
     * Whether results from a read replica may be cached, which needs a {@code flushInterval}. A lagging replica can
     * return the old row after a commit, and no later write would invalidate that entry. The first refusal is logged.
     */
    boolean acceptsReplicas() {
        boolean expires = definition.flushInterval() > 0;
        if (!expires && !replicaLogged.getAndSet(true)) {
            LOG.warn(
                    "The cache {} is not used on a read-only server, whose rows may lag behind a commit. "
                            + "Give the cache a flushInterval if its entries may be stale for that long.",
                    getId());
        }
        return expires;
    }

    EntryKeys keys() {
        return keys;
    }

    DecodedEntries decoded() {
        return decoded;
    }

    Home home() {
        return home;
    }

    @Nullable
    Cache userStore() {
        return home == Home.USER ? store : null;
    }

    @Nullable
    BlockingLoads loads() {
        return loads;
    }

    // The versions decide which entries are current. A failing store therefore costs only hits, and fails no call.

    @Nullable
    CacheEntry find(String key) {
        try {
            Object local = localOnly == null ? null : localOnly.getObject(key);
            return CacheEntry.of(local != null ? local : store.getObject(key));
        } catch (RuntimeException e) {
            failed(e);
            return null;
        }
    }

    void publish(String key, CacheEntry entry) {
        if (localOnly != null) {
            if (!(entry.results() instanceof byte[])) {
                localOnly.putObject(key, entry);
                return;
            }
            localOnly.removeObject(key);
        }
        try {
            store.putObject(key, home == Home.MEMORY ? entry : entry.export());
            failing.set(false);
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    /** Frees the room of entries that a new version has made useless. Remote ones are left to expire. */
    void dropEntries() {
        clearOwnMemory();
        try {
            if (home != Home.REMOTE) {
                store.clear();
            }
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    private void clearOwnMemory() {
        decoded.clear();
        if (localOnly != null) {
            localOnly.clear();
        }
    }

    private void failed(RuntimeException e) {
        if (!failing.getAndSet(true)) {
            LOG.warn(
                    "The store of the cache {} failed. Its selects go to the database until it works again.",
                    getId(),
                    e);
        }
    }

    @Override
    public String getId() {
        return definition.id();
    }

    @Override
    public void putObject(Object key, Object value) {
        store.putObject(key, value);
    }

    @Override
    public @Nullable Object getObject(Object key) {
        return store.getObject(key);
    }

    @Override
    public @Nullable Object removeObject(Object key) {
        return store.removeObject(key);
    }

    /** Also invalidates what open transactions have read for this cache and would publish later. */
    @Override
    public void clear() {
        backend.advance("", Set.of(DependencyNames.ofCache(getId())), Duration.ZERO);
        clearOwnMemory();
        store.clear();
    }

    @Override
    public int getSize() {
        return store.getSize() + (localOnly == null ? 0 : localOnly.getSize());
    }
}
