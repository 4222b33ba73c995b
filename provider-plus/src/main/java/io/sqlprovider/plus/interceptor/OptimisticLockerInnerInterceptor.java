package io.sqlprovider.plus.interceptor;

/**
 * Has an update of an entity check and raise its {@code @Version}. An update with a stale version counts 0 rows, and
 * does not throw.
 */
public final class OptimisticLockerInnerInterceptor implements InnerInterceptor {

    /** Creates the interceptor, which has no settings. */
    public OptimisticLockerInnerInterceptor() {}
}
