package io.sqlprovider.internal.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import io.sqlprovider.cache.Cache;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The built-in store. Caffeine's own size bound would keep the entries that are used most often, so the bound is applied
 * here, in the order of use or of arrival that Caffeine keeps for expiry.
 */
final class MemoryStore implements Cache {
    private static final Duration NEVER = Duration.ofDays(36_500);

    private final String id;
    private final int size;
    private final com.github.benmanes.caffeine.cache.Cache<Object, Object> entries;
    private final Policy.@Nullable FixedExpiration<Object, Object> order;

    MemoryStore(CacheDefinition definition) {
        id = definition.id();
        size = definition.size();
        Caffeine<Object, Object> builder = Caffeine.newBuilder()
                .executor(Runnable::run)
                .expireAfterWrite(
                        definition.flushInterval() > 0 ? Duration.ofMillis(definition.flushInterval()) : NEVER);
        entries = switch (definition.eviction()) {
            case LRU -> builder.expireAfterAccess(NEVER).build();
            case FIFO -> builder.build();
            // WEAK is treated as SOFT: no caller holds an entry, so a weak one would be gone at the next garbage
            // collection.
            case SOFT, WEAK -> builder.softValues().build();
        };
        order = switch (definition.eviction()) {
            case LRU -> entries.policy().expireAfterAccess().orElseThrow();
            case FIFO -> entries.policy().expireAfterWrite().orElseThrow();
            case SOFT, WEAK -> null;
        };
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public void putObject(Object key, Object value) {
        entries.put(key, value);
        if (order != null && entries.estimatedSize() > size) {
            int excess = getSize() - size;
            entries.invalidateAll(order.oldest(Math.max(excess, 0)).keySet());
        }
    }

    @Override
    public @Nullable Object getObject(Object key) {
        return entries.getIfPresent(key);
    }

    @Override
    public @Nullable Object removeObject(Object key) {
        return entries.asMap().remove(key);
    }

    @Override
    public void clear() {
        entries.invalidateAll();
    }

    @Override
    public int getSize() {
        entries.cleanUp();
        return (int) entries.estimatedSize();
    }
}
