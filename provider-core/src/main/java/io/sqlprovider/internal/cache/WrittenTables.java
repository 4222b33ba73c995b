package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.host.CacheBackend;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The tables that one transaction, or one auto-committed statement, has written. They are marked before the commit, and
 * their versions are advanced after it.
 */
final class WrittenTables {
    private final CacheBackend backend;
    private final Set<String> names = new HashSet<>();
    private final Set<Region> flushed = new HashSet<>();
    private @Nullable String writer;
    private int marked;

    WrittenTables(CacheBackend backend) {
        this.backend = backend;
    }

    void add(Set<String> more) {
        names.addAll(more);
    }

    void flush(Region region) {
        names.add(DependencyNames.ofCache(region.getId()));
        flushed.add(region);
    }

    void add(WrittenTables other) {
        names.addAll(other.names);
        flushed.addAll(other.flushed);
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    boolean touchesEverything() {
        return names.contains(CacheBackend.EVERYTHING);
    }

    boolean touches(Set<String> read) {
        return !names.isEmpty() && !Collections.disjoint(names, read);
    }

    /** Marks the tables as being written, so that no session uses the entries that are about to become stale. */
    void mark() {
        if (names.size() > marked) {
            if (writer == null) {
                ThreadLocalRandom random = ThreadLocalRandom.current();
                writer = Long.toHexString(random.nextLong()) + Long.toHexString(System.nanoTime());
            }
            backend.mark(writer, names);
            marked = names.size();
        }
    }

    /** Advances the tables' versions, which invalidates the entries that depend on them. */
    void advance(Duration hold) {
        if (!names.isEmpty()) {
            release(names, hold);
            flushed.forEach(Region::dropEntries);
        }
    }

    /** Forgets the changes, which were reported or rolled back. */
    void clear() {
        if (marked > 0) {
            release(Set.of(), Duration.ZERO);
        }
        names.clear();
        flushed.clear();
    }

    private void release(Set<String> changed, Duration hold) {
        backend.advance(Objects.requireNonNullElse(writer, ""), changed, hold);
        writer = null;
        marked = 0;
    }
}
