package io.sqlprovider.spring.internal.cache;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps our entries from filling a Redis that evicts nothing. A full Redis refuses every write: the application's own, and
 * those of the versions, without which nothing can be cached. Thread-safe.
 */
final class EntryLimits {
    private static final Logger LOG = LoggerFactory.getLogger(EntryLimits.class);

    private final Redis redis;
    private final String keyPrefix;
    private final Set<String> caches = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean warned = new AtomicBoolean();

    EntryLimits(Redis redis, String keyPrefix) {
        this.redis = redis;
        this.keyPrefix = keyPrefix;
    }

    void register(String cache) {
        caches.add(cache);
    }

    /** Deletes older entries as needed, and returns whether this one may be stored. */
    boolean admit(String cache, int size, String key, int length, Duration timeToLive) {
        List<String> arguments = List.of(
                "admit", key, String.valueOf(length), String.valueOf(timeToLive.toMillis()), String.valueOf(size));
        String verdict = redis.updateIndex(indexOf(cache), arguments);
        if (verdict.equals("full")) {
            makeRoom();
            verdict = redis.updateIndex(indexOf(cache), arguments);
        }
        return verdict.equals("store");
    }

    /** Deletes the oldest entries of every cache. */
    void makeRoom() {
        if (!warned.getAndSet(true)) {
            LOG.warn("Redis is nearly full and evicts nothing, so the shared cache deletes its oldest entries early. "
                    + "Raise maxmemory, or lower the size of the caches.");
        }
        caches.forEach(cache -> redis.updateIndex(indexOf(cache), List.of("shrink")));
    }

    /** Call when all entries of a cache are deleted. */
    void clear(String cache) {
        redis.delete(indexOf(cache));
    }

    private String indexOf(String cache) {
        return keyPrefix + "index:" + cache;
    }
}
