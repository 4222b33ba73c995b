package io.sqlprovider.plus.interceptor;

import java.util.Properties;

/**
 * A feature that a {@link MybatisPlusInterceptor} switches on. It is sealed, so that an inner interceptor of an
 * application's own, which would never be called, does not compile. Port it to an
 * {@link io.sqlprovider.plugin.Interceptor}.
 */
public sealed interface InnerInterceptor
        permits BlockAttackInnerInterceptor, OptimisticLockerInnerInterceptor, PaginationInnerInterceptor {

    /** Receives this interceptor's properties from a {@code <plugin>} element. */
    default void setProperties(Properties properties) {}
}
