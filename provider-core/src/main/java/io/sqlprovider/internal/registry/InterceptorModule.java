package io.sqlprovider.internal.registry;

import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import java.util.ServiceLoader;

/**
 * A module that has interceptors which work through other seams than the interceptor chain. It is listed in
 * {@code META-INF/services}, so that such an interceptor works on whichever configuration it is added to.
 */
public interface InterceptorModule {

    /** Attaches the extensions that an interceptor needs, if it is one of this module's. */
    void attach(Interceptor added, Configuration configuration);

    /** Shows an interceptor that has just been added to every module. */
    static void attachAll(Interceptor added, Configuration configuration) {
        for (InterceptorModule module :
                ServiceLoader.load(InterceptorModule.class, InterceptorModule.class.getClassLoader())) {
            module.attach(added, configuration);
        }
    }
}
