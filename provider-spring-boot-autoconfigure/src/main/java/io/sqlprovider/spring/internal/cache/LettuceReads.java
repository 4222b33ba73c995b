package io.sqlprovider.spring.internal.cache;

import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.cluster.api.async.RedisClusterAsyncCommands;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.lettuce.LettuceConnection;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.script.RedisScript;

/**
 * Sends the two commands of a cache hit on Lettuce's shared connection, which takes a command without blocking. The caller can
 * then keep a time limit by itself. That spares each command two switches between threads, which take as long as its round trip.
 * Thread-safe.
 */
final class LettuceReads {

    private final RedisClusterAsyncCommands<byte[], byte[]> commands;

    private LettuceReads(RedisClusterAsyncCommands<byte[], byte[]> commands) {
        this.commands = commands;
    }

    /** Returns null unless the factory shares one Lettuce connection. It may block, to open that connection. */
    static @Nullable LettuceReads of(RedisConnectionFactory connections) {
        if (!(connections instanceof LettuceConnectionFactory lettuce) || !lettuce.getShareNativeConnection()) {
            return null;
        }
        // Closing Spring's connection leaves the shared one open.
        try (RedisConnection connection = connections.getConnection()) {
            return connection instanceof LettuceConnection own ? new LettuceReads(own.getNativeConnection()) : null;
        }
    }

    /** Runs a script that Redis knows already. The future fails if it does not. */
    Future<byte[]> run(RedisScript<String> script, String key, List<String> arguments) {
        byte[][] values = new byte[arguments.size()][];
        Arrays.setAll(values, i -> bytesOf(arguments.get(i)));
        return commands.evalsha(script.getSha1(), ScriptOutputType.VALUE, new byte[][] {bytesOf(key)}, values);
    }

    /** The future gives null for a key that is absent, and fails for one of another type. */
    Future<byte[]> get(String key) {
        return commands.get(bytesOf(key));
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
