package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shared cache of a namespace.
 *
 * @param implementation a user's {@code Cache} class, or null for the built-in store
 * @param flushInterval milliseconds, or 0 for never
 */
public record CacheDefinition(
        String id,
        Origin origin,
        @Nullable Class<?> implementation,
        Eviction eviction,
        int size,
        long flushInterval,
        boolean readOnly,
        boolean blocking,
        Map<String, String> properties) {

    /** Which entries leave a full cache. */
    public enum Eviction {
        LRU,
        FIFO,
        SOFT,
        WEAK
    }
}
