package io.sqlprovider.internal.compile.script;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.internal.compile.expression.AccessPolicy;
import io.sqlprovider.internal.registry.Settings;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The compiled forms of the texts that providers have returned, for all the statements of a snapshot. Thread-safe. */
final class TextCache {
    /** Roughly in bytes. */
    private static final long CAPACITY = 32L * 1024 * 1024;

    private static final int ENTRY_WEIGHT = 400;
    private static final int CHAR_WEIGHT = 4;
    private static final int MARK_WEIGHT = 500;

    private final AccessPolicy access;
    // Made on first use, since it is slow to load and many applications have no provider.
    private final AtomicReference<@Nullable Cache<Key, Compiled>> cache = new AtomicReference<>();

    TextCache(Settings settings) {
        this.access = AccessPolicy.restricted(settings.allowedExpressionClasses());
    }

    /** What expressions in such text may reach. */
    AccessPolicy access() {
        return access;
    }

    /**
     * Returns a compiled text. It does not use Caffeine's loading, which would hold a lock while a user's language
     * driver runs.
     */
    Compiled get(ComputedText writer, String text, boolean trusting) {
        Cache<Key, Compiled> known = cache();
        Key key = new Key(writer, text, trusting);
        Compiled compiled = known.getIfPresent(key);
        if (compiled == null) {
            compiled = writer.compile(text, trusting);
            if (writer.cacheFilter().admits(text)) {
                known.put(key, compiled);
            }
        }
        return compiled;
    }

    private Cache<Key, Compiled> cache() {
        Cache<Key, Compiled> known = cache.get();
        if (known == null) {
            cache.compareAndSet(
                    null,
                    Caffeine.newBuilder()
                            .executor(Runnable::run)
                            .maximumWeight(CAPACITY)
                            .weigher((Key key, Compiled compiled) -> weigh(key.text))
                            .build());
            known = Objects.requireNonNull(cache.get());
        }
        return known;
    }

    /** Each placeholder, substitution, element and attribute becomes a few objects, as does each term of an expression. */
    private static int weigh(String text) {
        long weight = ENTRY_WEIGHT + (long) CHAR_WEIGHT * text.length();
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            weight += MARK_WEIGHT;
        }
        if (text.contains("<script>") || text.contains("${")) {
            weight += 8L * CHAR_WEIGHT * text.length();
        }
        return (int) Math.min(weight, Integer.MAX_VALUE);
    }

    /** One text, as a part of a larger script and as a whole statement. */
    record Compiled(String text, ScriptPart part, int slots, CompiledSql compiledSql, OwnExpressions.Trusted trusted) {}

    private record Key(ComputedText writer, String text, boolean trusting) {}
}
