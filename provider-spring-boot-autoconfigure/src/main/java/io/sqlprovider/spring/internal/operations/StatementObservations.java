package io.sqlprovider.spring.internal.operations;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.sqlprovider.internal.host.ObservingInterceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Makes an observation of each statement. Its tags hold neither SQL nor values. */
final class StatementObservations extends InterceptorInstaller implements SmartInitializingSingleton {
    private final ObjectProvider<ObservationRegistry> registries;
    private volatile ObservationRegistry registry = ObservationRegistry.NOOP;

    StatementObservations(ObjectProvider<ObservationRegistry> registries) {
        this.registries = registries;
    }

    /** No earlier: the registry's own handlers may depend on a mapper. */
    @Override
    public void afterSingletonsInstantiated() {
        registry = registries.getIfUnique(() -> ObservationRegistry.NOOP);
    }

    @Override
    ObservingInterceptor interceptorFor(Configuration configuration) {
        return this::observe;
    }

    private @Nullable Object observe(Invocation call) {
        Observation observation = Observation.createNotStarted("provider.statement", registry);
        if (observation.isNoop()) {
            return call.proceed();
        }
        String id = call.statement().getId();
        observation.contextualName(id).lowCardinalityKeyValue("statement", id).start();
        String outcome = "error";
        try (Observation.Scope scope = observation.openScope()) {
            Object result = call.proceed();
            outcome = StatementCounters.wasCached(call) ? "cached" : "success";
            return result;
        } catch (RuntimeException | Error e) {
            observation.error(e);
            throw e;
        } finally {
            observation.lowCardinalityKeyValue("outcome", outcome).stop();
        }
    }
}
