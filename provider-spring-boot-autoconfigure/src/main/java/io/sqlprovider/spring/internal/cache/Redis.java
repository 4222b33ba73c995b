package io.sqlprovider.spring.internal.cache;

import io.sqlprovider.exception.CacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.Cursor;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.ScanOptions;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.util.ClassUtils;

/** The commands that the cache sends, each with a time limit. Thread-safe. */
final class Redis {

    private static final boolean HAS_LETTUCE =
            ClassUtils.isPresent("io.lettuce.core.RedisClient", Redis.class.getClassLoader());

    private final RedisConnectionFactory connections;
    private final RedisOptions options;
    private final StringRedisTemplate texts;
    private final RedisTemplate<String, byte[]> bytes = new RedisTemplate<>();
    private final RedisScript<String> versionsScript = script("versions.lua");
    private final RedisScript<String> indexScript = script("index.lua");
    private final TimedCommands timed = new TimedCommands();

    /** Null with any other client, and until the first beat. */
    private volatile @Nullable LettuceReads lettuce;

    Redis(RedisConnectionFactory connections, RedisOptions options) {
        this.connections = connections;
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

    /** Runs an operation of {@code versions.lua}. */
    Reply run(Duration limit, String operation, List<String> arguments) {
        return timed.run(limit, () -> runScript(argumentsOf(operation, arguments)));
    }

    /** Runs the operation {@code beat}, and finds the client's connection anew, since its factory may have replaced it. */
    Reply beat(Duration limit, List<String> arguments) {
        return timed.run(limit, () -> {
            lettuce = HAS_LETTUCE ? LettuceReads.of(connections) : null;
            return runScript(argumentsOf("beat", arguments));
        });
    }

    /** Sends the operation {@code status}, and returns what waits for its reply. */
    Supplier<Reply> askForStatus(Collection<String> names) {
        List<String> arguments = argumentsOf("status", names);
        Callable<Reply> blocking = () -> runScript(arguments);
        LettuceReads direct = lettuce;
        return direct == null
                ? timed.start(options.timeout(), blocking)
                : timed.startRead(
                        options.timeout(),
                        () -> direct.run(versionsScript, versionsKey(), arguments),
                        reply -> Reply.of(new String(Objects.requireNonNull(reply), StandardCharsets.UTF_8)),
                        blocking);
    }

    private List<String> argumentsOf(String operation, Collection<String> own) {
        List<String> all = new ArrayList<>(
                List.of(operation, String.valueOf(options.gracePeriod().toMillis())));
        all.addAll(own);
        return all;
    }

    private Reply runScript(List<String> arguments) {
        return Reply.of(
                Objects.requireNonNull(texts.execute(versionsScript, List.of(versionsKey()), arguments.toArray())));
    }

    private String versionsKey() {
        return options.keyPrefix() + "versions";
    }

    /** Runs an operation of {@code index.lua}, deletes the entries that it took out of the index, and returns its verdict. */
    String updateIndex(String index, List<String> arguments) {
        return timed.run(options.timeout(), () -> {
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
        Callable<Optional<byte[]>> blocking = () ->
                Optional.ofNullable(bytes.opsForValue().multiGet(List.of(key))).map(values -> values.get(0));
        LettuceReads direct = lettuce;
        return direct == null
                ? timed.run(options.timeout(), blocking)
                : timed.startRead(options.timeout(), () -> direct.get(key), Optional::ofNullable, blocking)
                        .get();
    }

    void set(String key, byte[] value, Duration timeToLive) {
        timed.run(options.timeout(), () -> {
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

    /** What every operation answers: the state of the versions, when that was read here, and its own result. */
    record Reply(long epoch, long clock, long now, long nanoTime, String result) {

        static Reply of(String text) {
            String[] parts = text.split(" ", 4);
            return new Reply(
                    Long.parseLong(parts[0]),
                    Long.parseLong(parts[1]),
                    Long.parseLong(parts[2]),
                    System.nanoTime(),
                    parts[3]);
        }
    }
}
