package io.sqlprovider.internal.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.cache.Cache;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.LocalBackend;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The shared caches of one configuration. They outlive its snapshots. Thread-safe. */
public final class SharedCaches {
    private static final long MAX_SQL_CHARACTERS = 2_000_000;

    private volatile CacheBackend backend = new LocalBackend();
    private volatile Map<String, Region> regions = Map.of();
    private volatile Map<String, Set<String>> dependents = Map.of();
    private volatile boolean running;

    // Made on first use, so that an application without caches does not load Caffeine's classes for them.
    private volatile @Nullable Memo memo;

    /** Whether sessions have to report to the cache. */
    public boolean isInUse() {
        return backend.isInUse();
    }

    /** The caches by id. */
    public Map<String, Region> regions() {
        return regions;
    }

    /** Returns the caches as users see them. A cache that a user registered is returned itself, and not its region. */
    public Map<String, Cache> of(Snapshot current) {
        Map<String, Cache> caches = new LinkedHashMap<>(regions);
        caches.putAll(current.settings().registered().caches());
        return Collections.unmodifiableMap(caches);
    }

    /** Shares versions with the other users of a backend. Call it before sessions are opened, and never during {@link #follow}. */
    public void moveTo(CacheBackend other) {
        if (other == backend) {
            return;
        }
        Map<String, Region> moved = new LinkedHashMap<>();
        regions.forEach((id, region) -> moved.put(id, new Region(region.definition(), other, region.userStore())));
        if (backend.isInUse()) {
            other.use();
        }
        regions = Collections.unmodifiableMap(moved);
        backend = other;
    }

    /** Takes over the caches of a new snapshot. One caller at a time. */
    public void follow(Snapshot next) {
        Map<String, Region> renewed = new LinkedHashMap<>();
        next.definitions().caches().forEach((id, definition) -> {
            try {
                renewed.put(id, regionFor(definition));
            } catch (CacheException e) {
                if (!running) {
                    throw e;
                }
                // A mapper that is added later must not break the running factory.
                LoggerFactory.getLogger(SharedCaches.class).error("The selects of {} are not cached", id, e);
            }
        });
        next.settings().registered().caches().forEach((id, store) -> {
            Region old = regions.get(id);
            renewed.putIfAbsent(id, old != null && old.userStore() == store ? old : registered(id, store));
        });
        dependents = DependencyNames.normalize(next.settings().dependentTables());
        regions = Collections.unmodifiableMap(renewed);
        running = true;
        if (!renewed.isEmpty() && next.settings().cacheEnabled()) {
            backend.use();
        }
    }

    private Region regionFor(CacheDefinition definition) {
        Region old = regions.get(definition.id());
        if (old != null && old.definition().equals(definition)) {
            return old;
        }
        Class<?> type = definition.implementation();
        return new Region(definition, backend, type == null ? null : UserStores.create(type, definition));
    }

    private Region registered(String id, Cache store) {
        Class<?> type = store.getClass();
        return new Region(
                new CacheDefinition(
                        id, Origin.of(type), type, CacheDefinition.Eviction.LRU, 0, 0, false, false, Map.of()),
                backend,
                store);
    }

    CacheBackend backend() {
        return backend;
    }

    Map<String, Set<String>> dependents() {
        return dependents;
    }

    /** Returns the cache that a statement reads or flushes, if it has one and caches are on. */
    @Nullable
    Region regionOf(StatementPlan plan) {
        String id = plan.definition().cache();
        return id == null || !plan.settings().cacheEnabled() ? null : regions.get(id);
    }

    /** Returns the database that an environment or a pooled connection always leads to, if a session has told it. */
    @Nullable
    DatabaseIdentity databaseOf(Object source) {
        return memo().databases.getIfPresent(source);
    }

    void remember(Object source, DatabaseIdentity database) {
        memo().databases.put(source, database);
    }

    /** Returns the tables that a SQL text uses. This works whether or not a cache is in use. */
    public TableUse tablesOf(String sql, Syntax syntax) {
        return memo().tables.get(new Text(sql, syntax), text -> TableUse.of(text.sql(), text.syntax()));
    }

    ResultCodec codecOf(StatementPlan plan) {
        return memo().codecs
                .get(
                        plan.original(),
                        key -> new ResultCodec(key.definition(), key.snapshot().definitions(), key.settings()));
    }

    private Memo memo() {
        Memo made = memo;
        if (made == null) {
            synchronized (this) {
                made = Objects.requireNonNullElseGet(memo, Memo::new);
                memo = made;
            }
        }
        return made;
    }

    private record Text(String sql, Syntax syntax) {}

    /** What is worked out once for each SQL text and for each plan. */
    private static final class Memo {
        private final com.github.benmanes.caffeine.cache.Cache<Object, DatabaseIdentity> databases =
                Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
        private final com.github.benmanes.caffeine.cache.Cache<Text, TableUse> tables = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(MAX_SQL_CHARACTERS)
                .<Text, TableUse>weigher((text, use) -> text.sql().length() + 200)
                .build();
        private final com.github.benmanes.caffeine.cache.Cache<StatementPlan, ResultCodec> codecs =
                Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
    }
}
