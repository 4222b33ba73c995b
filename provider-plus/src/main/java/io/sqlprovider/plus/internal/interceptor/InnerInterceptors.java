package io.sqlprovider.plus.internal.interceptor;

import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.registry.InterceptorModule;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.internal.paging.PageArgumentSource;
import io.sqlprovider.session.Configuration;

/** Attaches the features of a {@link MybatisPlusInterceptor}. Each asks on every call whether it is switched on. */
public final class InnerInterceptors implements InterceptorModule {

    @Override
    public void attach(Interceptor added, Configuration configuration) {
        if (added instanceof MybatisPlusInterceptor interceptor) {
            Registrations registrations = Registrations.of(configuration);
            registrations.addExtension(PageSource.class, new PageArgumentSource(interceptor));
            registrations.addExtension(
                    StatementSteps.Wrapper.class, next -> new WholeTableGuard(next, interceptor, configuration));
        }
    }
}
