package io.sqlprovider.internal.host;

import io.sqlprovider.cache.Cache;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Versions in this process's memory. Reading them takes no lock. */
public final class LocalBackend implements CacheBackend {
    /** Applications that make up table names would otherwise fill the memory. */
    private static final int MOST_NAMES = 10_000;

    private final long origin = System.nanoTime();
    private final Map<String, Long> versions = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> marks = new ConcurrentHashMap<>();
    private volatile long floor;
    private volatile long lastIssued;
    private volatile long epoch;

    @Override
    public boolean isInUse() {
        return epoch != 0;
    }

    @Override
    public synchronized void use() {
        if (epoch == 0) {
            // A user's store may outlive this process, or be shared with others that count their own versions.
            epoch = new SecureRandom().nextLong() | 1;
        }
    }

    @Override
    public Status status(Set<String> names) {
        // Each of these is read before what advance() writes before it.
        long nanoTime = System.nanoTime();
        long now = timeAt(nanoTime);
        long clock = Math.max(lastIssued, now - 1);
        for (Set<String> marked : marks.values()) {
            if (!Collections.disjoint(marked, names)) {
                return new Status(epoch, clock, now, nanoTime, Status.CHANGING);
            }
        }
        long lastChange = 0;
        for (String name : names) {
            lastChange = Math.max(lastChange, versions.getOrDefault(name, 0L));
        }
        return new Status(epoch, clock, now, nanoTime, Math.max(lastChange, floor));
    }

    @Override
    public void mark(String writer, Set<String> names) {
        marks.put(writer, Set.copyOf(names));
    }

    @Override
    public synchronized void advance(String writer, Set<String> names, Duration hold) {
        long version = Math.max(lastIssued + 1, timeAt(System.nanoTime()));
        long held = version + hold.toNanos() / 1000;
        for (String name : names) {
            versions.merge(name, held, Math::max);
        }
        if (versions.size() > MOST_NAMES) {
            floor = Math.max(floor, Collections.max(versions.values()));
            versions.clear();
        }
        lastIssued = version;
        marks.remove(writer);
    }

    @Override
    public @Nullable Cache store(String id, int size, @Nullable Duration timeToLive) {
        return null;
    }

    private long timeAt(long nanoTime) {
        return (nanoTime - origin) / 1000 + 1;
    }
}
