package io.sqlprovider.internal.cache;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The entries of a blocking cache that sessions of this process are loading. Thread-safe. */
final class BlockingLoads {
    /**
     * The wait is limited because an entry is published only when its transaction ends, and the waiter may be what
     * holds that transaction up.
     */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final Map<String, Load> running = new ConcurrentHashMap<>();

    /** Returns the right to load an entry, or null when someone else has it. */
    @Nullable
    Load claim(String key) {
        Load load = new Load(key);
        return running.putIfAbsent(key, load) == null ? load : null;
    }

    /** Waits for the load of an entry, and returns whether it is over. */
    boolean await(String key) {
        Load load = running.get(key);
        if (load == null) {
            return true;
        }
        if (load.thread == Thread.currentThread()) {
            return false;
        }
        try {
            if (load.over.await(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                return true;
            }
            // Give up on this load, since its session may never be closed.
            running.remove(key, load);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** One session's load of one entry. */
    final class Load {
        private final String key;
        private final Thread thread = Thread.currentThread();
        private final CountDownLatch over = new CountDownLatch(1);

        private Load(String key) {
            this.key = key;
        }

        void end() {
            running.remove(key, this);
            over.countDown();
        }
    }
}
