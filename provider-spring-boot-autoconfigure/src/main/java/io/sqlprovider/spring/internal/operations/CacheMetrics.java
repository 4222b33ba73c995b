package io.sqlprovider.spring.internal.operations;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.sqlprovider.internal.cache.Region;
import io.sqlprovider.internal.cache.SharedCaches;
import io.sqlprovider.internal.call.session.Engine;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/** Reports the hits and misses of each shared cache. */
final class CacheMetrics implements MeterBinder {
    private final ListableBeanFactory beans;

    CacheMetrics(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        FactoryBeans.configurations(beans).forEach((factory, configuration) -> {
            SharedCaches caches = Engine.of(configuration).sharedCaches();
            for (String id : configuration.getCacheNames()) {
                Map.<String, ToLongFunction<Region>>of("hit", Region::hits, "miss", Region::misses)
                        .forEach((result, count) -> FunctionCounter.builder(
                                        "provider.cache.gets",
                                        caches,
                                        all -> read(all.regions().get(id), count))
                                .description("Look-ups in a shared cache")
                                .tags("factory", factory, "cache", id, "result", result)
                                .register(registry));
            }
        });
    }

    private static long read(@Nullable Region region, ToLongFunction<Region> count) {
        return region == null ? 0 : count.applyAsLong(region);
    }
}
