package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.plugin.Interceptor;
import io.sqlprovider.compat.plugin.Intercepts;
import io.sqlprovider.compat.plugin.Invocation;
import io.sqlprovider.compat.plugin.PageInterceptor;
import io.sqlprovider.compat.plugin.Plugin;
import io.sqlprovider.compat.plugin.Signature;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plugins of one configuration, in the order of their registration. The last is the outermost. Thread-safe. */
public final class Plugins {
    private final StatementViews views;
    private final List<Interceptor> all;
    private final List<Interceptor> onUpdates;
    private final Set<Hook> hooks = EnumSet.noneOf(Hook.class);

    /** How many plugins were registered before PageHelper's, which calls those with the six-argument query. */
    private final int insidePageHelper;

    private Plugins(Configuration configuration, List<Interceptor> all, int insidePageHelper) {
        this.views = StatementViews.of(configuration);
        this.all = all;
        this.onUpdates = all.stream()
                .filter(plugin -> Hook.of(plugin).contains(Hook.UPDATE))
                .toList();
        this.insidePageHelper = insidePageHelper;
        all.forEach(plugin -> hooks.addAll(Hook.of(plugin)));
    }

    /** Throws for a plugin that names a method which cannot be intercepted. */
    public static Plugins among(Configuration configuration, List<io.sqlprovider.plugin.Interceptor> interceptors) {
        List<Interceptor> plugins = new ArrayList<>();
        int insidePageHelper = 0;
        for (io.sqlprovider.plugin.Interceptor each : interceptors) {
            if (isPlugin(each)) {
                plugins.add((Interceptor) each);
            } else if (each instanceof PageInterceptor || each instanceof io.sqlprovider.pagehelper.PageInterceptor) {
                insidePageHelper = plugins.size();
            }
        }
        return new Plugins(configuration, List.copyOf(plugins), insidePageHelper);
    }

    static boolean isPlugin(io.sqlprovider.plugin.Interceptor interceptor) {
        try {
            Class<?> type = interceptor.getClass();
            return interceptor instanceof Interceptor
                    && (type.isAnnotationPresent(Intercepts.class)
                            || type.getMethod("intercept", io.sqlprovider.plugin.Invocation.class)
                                            .getDeclaringClass()
                                    == Interceptor.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    StatementViews views() {
        return views;
    }

    Configuration configuration() {
        return views.configuration();
    }

    /** Those that intercept {@code Executor.update}. */
    List<Interceptor> onUpdates() {
        return onUpdates;
    }

    Set<io.sqlprovider.plugin.Interceptor.Change> mayChange() {
        return all.stream().flatMap(plugin -> plugin.mayChange().stream()).collect(Collectors.toSet());
    }

    boolean has(Hook hook) {
        return hooks.contains(hook);
    }

    boolean seeQueries() {
        return has(Hook.QUERY) || has(Hook.QUERY_WITH_SQL);
    }

    boolean seeStatements() {
        return hooks.stream().anyMatch(hook -> hook.type() != Executor.class);
    }

    /** Returns the target inside all plugins. */
    public <T> T around(Class<T> type, T target) {
        Object wrapped = target;
        for (int i = 0; i < all.size(); i++) {
            wrapped = all.get(i).plugin(wrapped);
            if (i < insidePageHelper
                    && type == Executor.class
                    && Hook.of(all.get(i)).contains(Hook.QUERY_WITH_SQL)) {
                wrapped = Plugin.wrap(wrapped, new SixArguments());
            }
        }
        return type.cast(wrapped);
    }

    /** Stands for PageHelper's plugin. Naming only this form makes every select arrive in it. */
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {
                        MappedStatement.class,
                        Object.class,
                        RowBounds.class,
                        ResultHandler.class,
                        CacheKey.class,
                        BoundSql.class
                    }))
    private static final class SixArguments implements Interceptor {
        @Override
        public @Nullable Object intercept(Invocation invocation) throws ReflectiveOperationException {
            return invocation.proceed();
        }
    }
}
