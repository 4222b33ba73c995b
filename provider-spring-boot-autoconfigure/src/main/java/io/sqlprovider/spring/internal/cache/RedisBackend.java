package io.sqlprovider.spring.internal.cache;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.spring.internal.cache.Redis.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.data.redis.connection.RedisConnectionFactory;

/** Versions and entries that the instances of an application share. Thread-safe. */
public final class RedisBackend implements CacheBackend, SmartLifecycle {
    private final RedisOptions options;
    private final Redis redis;
    private final EntryLimits limits;
    private final Heartbeat heartbeat;
    private final AtomicBoolean running = new AtomicBoolean();

    /** The writers whose marks may be in Redis. */
    private final Set<String> marking = ConcurrentHashMap.newKeySet();

    public RedisBackend(RedisConnectionFactory connections, RedisOptions options) {
        this.options = options;
        this.redis = new Redis(connections, options);
        this.limits = new EntryLimits(redis, options.keyPrefix());
        this.heartbeat = new Heartbeat(redis, limits, options.timeout());
    }

    /** Another instance may be caching, whatever this one does. */
    @Override
    public boolean isInUse() {
        return true;
    }

    @Override
    public void use() {}

    @Override
    public @Nullable Status status(Set<String> names) {
        return askForStatus(names).get();
    }

    @Override
    public Supplier<@Nullable Status> askForStatus(Set<String> names) {
        if (!heartbeat.isConnected()) {
            return () -> null;
        }
        Supplier<Reply> reply = redis.askForStatus(names);
        return () -> attempt(() -> Optional.of(statusIn(reply.get())));
    }

    private static Status statusIn(Reply reply) {
        long lastChange = Long.parseLong(reply.result());
        return new Status(
                reply.epoch(),
                reply.clock(),
                reply.now(),
                reply.nanoTime(),
                lastChange < 0 ? Status.CHANGING : lastChange);
    }

    @Override
    public void mark(String writer, Set<String> names) {
        if (heartbeat.isConnected()) {
            marking.add(writer);
            run("mark", List.of(writer), names);
        }
    }

    @Override
    public void advance(String writer, Set<String> names, Duration hold) {
        boolean marked = marking.remove(writer);
        if (run("advance", List.of(writer, String.valueOf(hold.toNanos() / 1000)), names) == null) {
            if (marked) {
                heartbeat.orphan(writer);
            }
            if (!names.isEmpty()) {
                heartbeat.missedWrite();
            }
        }
    }

    private @Nullable Reply run(String operation, List<String> first, Set<String> names) {
        List<String> arguments = new ArrayList<>(first);
        arguments.addAll(names);
        return attempt(() -> Optional.of(redis.run(options.timeout(), operation, arguments)));
    }

    private <T> @Nullable T attempt(Supplier<Optional<T>> command) {
        try {
            return heartbeat.isConnected() ? command.get().orElse(null) : null;
        } catch (CacheException e) {
            heartbeat.failed(e);
            return null;
        }
    }

    @Override
    public Cache store(String id, int size, @Nullable Duration timeToLive) {
        limits.register(id);
        return new Store(id, size, timeToLive != null ? timeToLive : options.timeToLive());
    }

    @Override
    public void start() {
        if (running.compareAndSet(false, true)) {
            heartbeat.start();
        }
    }

    @Override
    public void stop() {
        if (running.compareAndSet(true, false)) {
            heartbeat.stop();
        }
    }

    @Override
    public boolean isRunning() {
        return running.get();
    }

    /** Stops after the application's servers and listeners, and just before the connection factory. */
    @Override
    public int getPhase() {
        return 1;
    }

    /** The entries of one cache. */
    private final class Store implements Cache {
        private final String id;
        private final int size;
        private final String prefix;
        private final Duration timeToLive;

        Store(String id, int size, Duration timeToLive) {
            this.id = id;
            this.size = size;
            this.prefix = options.keyPrefix() + "entry:" + id + ":";
            this.timeToLive = timeToLive;
        }

        @Override
        public String getId() {
            return id;
        }

        @Override
        public void putObject(Object key, Object value) {
            if (!(value instanceof byte[] entry)) {
                throw new CacheException(
                        "The cache " + id + " is kept in Redis, and takes only the entries of its selects.");
            }
            attempt(() -> {
                if (limits.admit(id, size, prefix + key, entry.length, timeToLive)) {
                    redis.set(prefix + key, entry, timeToLive);
                }
                return Optional.empty();
            });
        }

        @Override
        public @Nullable Object getObject(Object key) {
            return attempt(() -> redis.get(prefix + key));
        }

        @Override
        public @Nullable Object removeObject(Object key) {
            redis.delete(prefix + key);
            return null;
        }

        /** The engine has voided the entries before it calls this, so there is no harm in leaving them while Redis is down. */
        @Override
        public void clear() {
            if (heartbeat.isConnected()) {
                limits.clear(id);
                redis.keysStartingWith(prefix).forEach(redis::delete);
            }
        }

        @Override
        public int getSize() {
            return heartbeat.isConnected() ? redis.keysStartingWith(prefix).size() : 0;
        }
    }
}
