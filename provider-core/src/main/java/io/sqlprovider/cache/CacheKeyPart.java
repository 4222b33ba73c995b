package io.sqlprovider.cache;

import org.jspecify.annotations.Nullable;

/**
 * Adds a value of the application's, such as the current tenant, to every cache key. Two calls share a cached result
 * only if their values are the same.
 *
 * <pre>{@code
 * configuration.addCacheKeyPart(TenantContext::currentTenant);
 * }</pre>
 *
 * <p>The value counts in the local and the shared cache. It is compared by its content at the time of the call, so it
 * needs no {@code equals}, and it is stored only as a digest. What {@link #current} throws fails the select.
 *
 * <p>Under Spring Boot, a bean of this type is added for you. An implementation must be thread-safe.
 */
@FunctionalInterface
public interface CacheKeyPart {
    /** Returns the value for the call that the current thread is making, or null if there is none. */
    @Nullable
    Object current();
}
