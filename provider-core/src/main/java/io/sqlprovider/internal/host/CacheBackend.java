package io.sqlprovider.internal.host;

import io.sqlprovider.cache.Cache;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the versions of tables are kept and, if they are kept outside this process, the entries too. Thread-safe. No
 * method throws.
 *
 * <p>A version is a time in microseconds on the backend's own clock, and no two changes get the same one. A name that
 * was never advanced has version 0.
 */
public interface CacheBackend {
    /** The name that every entry depends on. */
    String EVERYTHING = "*";

    /** Whether anyone may be caching, so that writes have to be reported. */
    boolean isInUse();

    /** Says that a factory on this backend has a cache. */
    void use();

    /** Returns the state of these names, or null when the backend cannot be reached. */
    @Nullable
    Status status(Set<String> names);

    /**
     * Like {@link #status}, for a caller that has something else to fetch meanwhile. The state is that of some moment
     * between this call and the supplier's return. The supplier need not be asked, and the names must not change until it is.
     */
    default Supplier<@Nullable Status> askForStatus(Set<String> names) {
        return () -> status(names);
    }

    /** Says that these names are about to change. They count as changing until the writer calls {@link #advance}. */
    void mark(String writer, Set<String> names);

    /**
     * Gives these names a new version, and drops all the writer's marks. After it returns, no one is told an older one.
     *
     * @param hold for how long to keep them changing, when the commit is yet to come and will not be reported
     */
    void advance(String writer, Set<String> names, Duration hold);

    /**
     * Returns a store of byte arrays under string keys that other processes share, or null to keep entries in this one.
     *
     * @param size the most entries to keep, unless the store has its own way to make room
     * @param timeToLive the cache's own limit, or null when it has none
     */
    @Nullable
    Cache store(String id, int size, @Nullable Duration timeToLive);

    /**
     * The versions at one moment.
     *
     * @param epoch changes when the versions are lost. Versions of different epochs cannot be compared.
     * @param clock every change that is reported later gets a greater version
     * @param now the time on the backend's clock
     * @param nanoTime a {@link System#nanoTime} taken no earlier than {@code now}
     * @param lastChange the greatest version of the names that were asked for, or {@link #CHANGING}
     */
    record Status(long epoch, long clock, long now, long nanoTime, long lastChange) {
        public static final long CHANGING = Long.MAX_VALUE;
    }
}
