package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.plugin.PageInterceptor;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.registry.InterceptorAdapter;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Takes the plugins out of a configuration's interceptors, and attaches them to the engine's seams. */
public final class PluginAdapter implements InterceptorAdapter {
    /** For the service loader. */
    public PluginAdapter() {}

    @Override
    public Adapted adapt(Configuration configuration, Adapted given) {
        Plugins plugins = Plugins.among(configuration, given.interceptors());
        // Plugins come first, so that a statement which one of them makes up passes all other interceptors too.
        List<Interceptor> interceptors = new ArrayList<>();
        if (given.interceptors().stream().anyMatch(SharedStatementWatch::isReplaced)) {
            interceptors.add(new PluginInterceptor(plugins));
        }
        for (Interceptor each : given.interceptors()) {
            if (!SharedStatementWatch.isReplaced(each)) {
                interceptors.add(each instanceof PageInterceptor pages ? pages.carrier() : each);
            }
        }

        List<Registrations.Extension> extensions = new ArrayList<>();
        if (plugins.seeStatements()) {
            StatementSteps.Wrapper steps = next -> new PluginSteps(next, plugins);
            extensions.add(new Registrations.Extension(StatementSteps.Wrapper.class, steps));
            extensions.add(new Registrations.Extension(CompiledSql.Wrapper.class, BoundSqls.tracing(configuration)));
        }
        // The order of the adapters must not decide which steps are next to the driver.
        extensions.addAll(given.extensions());
        return new Adapted(interceptors, extensions, Collections.max(List.of(given.caching(), cachingWith(plugins))));
    }

    /**
     * The caches are asked after the executor's plugins and before all others. So the first can only change cached
     * objects in place, whereas a hit would pass the others by.
     */
    private static Caching cachingWith(Plugins plugins) {
        if (plugins.has(Hook.PREPARE)
                || plugins.has(Hook.SET_PARAMETERS)
                || plugins.has(Hook.STATEMENT_QUERY)
                || plugins.has(Hook.HANDLE_RESULT_SETS)) {
            return Caching.NONE;
        }
        return plugins.seeQueries() ? Caching.COPIES : Caching.ALL;
    }
}
