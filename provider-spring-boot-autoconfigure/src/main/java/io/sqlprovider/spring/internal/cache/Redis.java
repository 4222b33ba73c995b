package io.sqlprovider.spring.internal.cache;

import io.sqlprovider.exception.CacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.ClassPathResource;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.Cursor;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.ScanOptions;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The commands that the cache sends, each with a time limit. They run on threads of their own, because the client's limit
 * belongs to the application, and by default makes a call wait a minute for a server that is gone. Thread-safe.
 */
final class Redis {
    private final RedisOptions options;
    private final StringRedisTemplate texts;
    private final RedisTemplate<String, byte[]> bytes = new RedisTemplate<>();
    private final RedisScript<String> versionsScript = script("versions.lua");
    private final RedisScript<String> indexScript = script("index.lua");
    private final ExecutorService threads =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons());

    Redis(RedisConnectionFactory connections, RedisOptions options) {
        this.options = options;
        this.texts = new StringRedisTemplate(connections);
        bytes.setConnectionFactory(connections);
        bytes.setKeySerializer(RedisSerializer.string());
        bytes.setValueSerializer(RedisSerializer.byteArray());
        bytes.afterPropertiesSet();
    }

    private static RedisScript<String> script(String name) {
        try (InputStream text = new ClassPathResource(name, Redis.class).getInputStream()) {
            return RedisScript.of(new String(text.readAllBytes(), StandardCharsets.UTF_8), String.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CustomizableThreadFactory daemons() {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("provider-cache-");
        factory.setDaemon(true);
        return factory;
    }

    /** Runs an operation of {@code versions.lua}. */
    Reply run(Duration limit, String operation, List<String> arguments) {
        return start(limit, operation, arguments).get();
    }

    /** Sends such an operation, and returns what waits for its reply. */
    Supplier<Reply> start(Duration limit, String operation, List<String> arguments) {
        List<String> all = new ArrayList<>(
                List.of(operation, String.valueOf(options.gracePeriod().toMillis())));
        all.addAll(arguments);
        List<String> keys = List.of(options.keyPrefix() + "versions");
        return submit(limit, () -> {
            String[] parts = Objects.requireNonNull(texts.execute(versionsScript, keys, all.toArray()))
                    .split(" ", 4);
            return new Reply(
                    Long.parseLong(parts[0]),
                    Long.parseLong(parts[1]),
                    Long.parseLong(parts[2]),
                    System.nanoTime(),
                    parts[3]);
        });
    }

    /** Runs an operation of {@code index.lua}, deletes the entries that it took out of the index, and returns its verdict. */
    String updateIndex(String index, List<String> arguments) {
        return within(options.timeout(), () -> {
            List<String> lines = Objects.requireNonNull(texts.execute(indexScript, List.of(index), arguments.toArray()))
                    .lines()
                    .toList();
            if (lines.size() > 1) {
                texts.delete(lines.subList(1, lines.size()));
            }
            return lines.get(0);
        });
    }

    /** Whether a command failed because Redis has no memory left. */
    static boolean isFull(CacheException failure) {
        return String.valueOf(failure.getMessage()).contains("OOM command not allowed");
    }

    Optional<byte[]> get(String key) {
        // GET would fail on a key of another type, which is no more than an entry that cannot be read.
        return within(
                options.timeout(), () -> Optional.ofNullable(bytes.opsForValue().multiGet(List.of(key)))
                        .map(values -> values.get(0)));
    }

    void set(String key, byte[] value, Duration timeToLive) {
        within(options.timeout(), () -> {
            bytes.opsForValue().set(key, value, timeToLive);
            return true;
        });
    }

    // Those below serve the application's own calls on a Cache, and wait as long as its client does.

    void delete(String key) {
        bytes.delete(key);
    }

    Set<String> keysStartingWith(String prefix) {
        String pattern = prefix.replaceAll("[*?\\[\\]\\\\]", "\\\\$0") + "*";
        try (Cursor<String> keys =
                bytes.scan(ScanOptions.scanOptions().match(pattern).count(1000).build())) {
            return keys.stream().collect(Collectors.toSet());
        }
    }

    private <T> T within(Duration limit, Callable<T> command) {
        return submit(limit, command).get();
    }

    private <T> Supplier<T> submit(Duration limit, Callable<T> command) {
        long deadline = System.nanoTime() + limit.toNanos();
        Future<T> running = threads.submit(command);
        return () -> await(running, deadline, limit);
    }

    /** An interrupt does not end the wait: a writer has to know whether its change was reported. */
    private static <T> T await(Future<T> running, long deadline, Duration limit) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return running.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw new CacheException("Redis failed: " + NestedExceptionUtils.getMostSpecificCause(e), e.getCause());
        } catch (TimeoutException e) {
            running.cancel(true);
            throw new CacheException("Redis did not answer within " + limit.toMillis() + " ms.", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** What every operation answers: the state of the versions, when that arrived here, and its own result. */
    record Reply(long epoch, long clock, long now, long nanoTime, String result) {}
}
