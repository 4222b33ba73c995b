package io.sqlprovider.cache;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A store that keeps each entry until it is removed. Thread-safe.
 *
 * <p>In {@code @CacheNamespace} and {@code <cache type>}, this class itself stands for the built-in store, which evicts.
 * A subclass is used as it is.
 */
public class PerpetualCache implements Cache {
    private final String id;
    private final Map<Object, Object> entries = Collections.synchronizedMap(new HashMap<>());

    /** Creates an empty store for a namespace. */
    public PerpetualCache(String id) {
        this.id = id;
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public void putObject(Object key, Object value) {
        entries.put(key, value);
    }

    @Override
    public @Nullable Object getObject(Object key) {
        return entries.get(key);
    }

    @Override
    public @Nullable Object removeObject(Object key) {
        return entries.remove(key);
    }

    @Override
    public void clear() {
        entries.clear();
    }

    @Override
    public int getSize() {
        return entries.size();
    }

    /** Returns whether the other object is a cache with the same id. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cache cache && Objects.equals(getId(), cache.getId());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(getId());
    }
}
