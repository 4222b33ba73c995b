package io.sqlprovider.spring.internal.operations;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.sqlprovider.internal.host.HostedEngine;
import java.util.Map;
import java.util.function.ToLongBiFunction;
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
            HostedEngine engine = HostedEngine.of(configuration);
            for (String id : configuration.getCacheNames()) {
                Map.<String, ToLongBiFunction<HostedEngine, String>>of(
                                "hit", HostedEngine::cacheHits, "miss", HostedEngine::cacheMisses)
                        .forEach((result, count) -> FunctionCounter.builder(
                                        "provider.cache.gets", engine, counted -> count.applyAsLong(counted, id))
                                .description("Look-ups in a shared cache")
                                .tags("factory", factory, "cache", id, "result", result)
                                .register(registry));
            }
        });
    }
}
