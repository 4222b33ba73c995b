package io.sqlprovider.plus.internal.interceptor;

import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.registry.InterceptorAdapter;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.internal.paging.PageArgumentSource;
import io.sqlprovider.session.Configuration;
import java.util.ArrayList;
import java.util.List;

/** Attaches the features of a {@link MybatisPlusInterceptor}. Each asks on every call whether it is switched on. */
public final class InnerInterceptors implements InterceptorAdapter {
    @Override
    public Adapted adapt(Configuration configuration, Adapted given) {
        List<Registrations.Extension> extensions = new ArrayList<>(given.extensions());
        for (Interceptor each : given.interceptors()) {
            if (each instanceof MybatisPlusInterceptor interceptor) {
                StatementSteps.Wrapper guard = next -> new WholeTableGuard(next, interceptor, configuration);
                extensions.add(new Registrations.Extension(PageSource.class, new PageArgumentSource(interceptor)));
                extensions.add(new Registrations.Extension(StatementSteps.Wrapper.class, guard));
            }
        }
        return new Adapted(given.interceptors(), extensions, given.caching());
    }
}
