package io.sqlprovider.compat.plugin;

import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * PageHelper's plugin as a MyBatis {@link Interceptor}, for code that keeps it in one list with other plugins. It does
 * what {@link io.sqlprovider.pagehelper.PageInterceptor} does: it carries the paging settings.
 */
public final class PageInterceptor implements Interceptor {
    private final io.sqlprovider.pagehelper.PageInterceptor carrier = new io.sqlprovider.pagehelper.PageInterceptor();

    /** Creates the plugin with PageHelper's defaults. */
    public PageInterceptor() {}

    /** Returns the interceptor that the engine is given in place of this one. */
    public io.sqlprovider.pagehelper.PageInterceptor carrier() {
        return carrier;
    }

    @Override
    public void setProperties(Properties properties) {
        carrier.setProperties(properties);
    }

    @Override
    public @Nullable Object intercept(Invocation invocation) throws ReflectiveOperationException {
        return invocation.proceed();
    }

    @Override
    public @Nullable Object intercept(io.sqlprovider.plugin.Invocation invocation) {
        return invocation.proceed();
    }

    @Override
    public Object plugin(Object target) {
        return target;
    }
}
