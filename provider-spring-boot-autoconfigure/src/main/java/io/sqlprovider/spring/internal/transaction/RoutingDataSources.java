package io.sqlprovider.spring.internal.transaction;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** Looks through those of Spring's data sources that only pass on another's connections. */
final class RoutingDataSources {
    /** A subclass that overrides one of these may change a connection, or take it from a target that it does not list. */
    private static final Set<String> CHOOSING_METHODS = Set.of(
            "getConnection", "determineTargetDataSource", "getResolvedDataSources", "getResolvedDefaultDataSource");

    private static final ClassValue<Boolean> ONLY_CHOOSES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            for (Class<?> owner = type; owner != AbstractRoutingDataSource.class; owner = owner.getSuperclass()) {
                if (Arrays.stream(owner.getDeclaredMethods())
                        .anyMatch(method -> CHOOSING_METHODS.contains(method.getName()))) {
                    return false;
                }
            }
            return true;
        }
    };

    private RoutingDataSources() {}

    /** Whether each connection comes, unchanged, from a data source that passes the test. */
    static boolean onlyChoosesAmong(@Nullable DataSource dataSource, Predicate<DataSource> test) {
        if (dataSource instanceof AbstractRoutingDataSource router) {
            if (!ONLY_CHOOSES.get(router.getClass())) {
                return false;
            }
            for (DataSource target : router.getResolvedDataSources().values()) {
                if (!onlyChoosesAmong(target, test)) {
                    return false;
                }
            }
            DataSource fallback = router.getResolvedDefaultDataSource();
            return fallback == null || onlyChoosesAmong(fallback, test);
        }
        // Its separate target for read-only work is chosen only in a transaction.
        if (dataSource != null && dataSource.getClass() == LazyConnectionDataSourceProxy.class) {
            return onlyChoosesAmong(((LazyConnectionDataSourceProxy) dataSource).getTargetDataSource(), test);
        }
        return dataSource != null && test.test(dataSource);
    }
}
