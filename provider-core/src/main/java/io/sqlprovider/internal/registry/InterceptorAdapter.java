package io.sqlprovider.internal.registry;

import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Runs interceptors that were written for another library's API, or that work through other seams than the chain. A
 * module lists its adapter in
 * {@code META-INF/services}, so that every way of registering an interceptor works for them too.
 */
public interface InterceptorAdapter {
    /** Returns the interceptors with this adapter's own replaced. Throws for one that it cannot run. */
    Adapted adapt(Configuration configuration, Adapted given);

    /** Passes a configuration's interceptors through every adapter. */
    static Adapted adaptAll(Configuration configuration, List<Interceptor> interceptors) {
        Adapted adapted = new Adapted(interceptors, List.of(), Caching.ALL);
        if (!interceptors.isEmpty()) {
            for (InterceptorAdapter adapter :
                    ServiceLoader.load(InterceptorAdapter.class, InterceptorAdapter.class.getClassLoader())) {
                adapted = adapter.adapt(configuration, adapted);
            }
        }
        return adapted;
    }

    /**
     * What the engine runs.
     *
     * @param extensions what the interceptors need attached to other seams. These come after those that are registered.
     */
    record Adapted(List<Interceptor> interceptors, List<Registrations.Extension> extensions, Caching caching) {}

    /** Which results of an earlier call a later one may be given. */
    enum Caching {
        ALL,
        /** Results may be changed in place for one caller, so only a copy may be kept. */
        COPIES,
        /** Results may depend on the caller in a way that no cache key shows. */
        NONE
    }
}
