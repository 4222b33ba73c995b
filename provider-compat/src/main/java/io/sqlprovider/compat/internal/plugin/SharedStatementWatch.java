package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Stands among a configuration's interceptors once the application holds one of its shared statements or result maps. It
 * may change these by reflection, and so each call has to look at them, even if there is no plugin.
 */
public final class SharedStatementWatch implements Interceptor {
    private SharedStatementWatch() {}

    /** Returns the views of a configuration, for code that may change them. */
    public static StatementViews viewsOf(Configuration configuration) {
        if (configuration.getInterceptors().stream().noneMatch(SharedStatementWatch::isReplaced)) {
            configuration.addInterceptor(new SharedStatementWatch());
        }
        return StatementViews.of(configuration);
    }

    /** Whether the {@link PluginInterceptor} takes the place of this interceptor. */
    static boolean isReplaced(Interceptor interceptor) {
        return interceptor instanceof SharedStatementWatch || Plugins.isPlugin(interceptor);
    }

    @Override
    public @Nullable Object intercept(Invocation invocation) {
        return invocation.proceed();
    }
}
