package io.sqlprovider.cache;

import org.jspecify.annotations.Nullable;

/**
 * Adds a value of the application's, such as the current tenant, to every cache key. Two calls share a cached result
 * only if their values are equal.
 *
 * <pre>{@code
 * configuration.addCacheKeyPart(TenantContext::currentTenant);
 * }</pre>
 *
 * <p>Under Spring Boot, a bean of this type is added for you. An implementation must be thread-safe.
 */
@FunctionalInterface
public interface CacheKeyPart {
    /** Returns the value for the call that the current thread is making, or null if there is none. */
    @Nullable
    Object current();
}
