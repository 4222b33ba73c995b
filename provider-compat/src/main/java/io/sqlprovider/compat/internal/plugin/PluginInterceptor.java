package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.internal.call.session.EngineCall;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Invocation;
import java.lang.reflect.UndeclaredThrowableException;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows each call to the plugins of the executor. */
final class PluginInterceptor implements Interceptor {
    private final Plugins plugins;

    /** Lets a plugin ask for an entity's names. Each set of settings has its own interceptor, so one scope serves. */
    private volatile @Nullable StatementScope scope;

    PluginInterceptor(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public @Nullable Object intercept(Invocation invocation) {
        EngineCall call = (EngineCall) invocation;
        StatementScope known = scope;
        if (known == null) {
            known = new StatementScope(call.plan().settings(), null);
            scope = known;
        }
        return known.<@Nullable Object>run(() -> run(call));
    }

    private @Nullable Object run(EngineCall call) {
        StatementViews views = plugins.views();
        StatementViews.Renderer outer = views.renderer();
        EngineExecutor executor = new EngineExecutor(plugins, call, outer);
        views.setRenderer(executor);
        try {
            return isShown(call) ? executor.show() : executor.passOn();
        } catch (SQLException e) {
            throw call.plan().failure(e);
        } catch (UndeclaredThrowableException e) {
            throw call.plan().failure(e.getCause() instanceof Exception checked ? checked : e);
        } finally {
            views.setRenderer(outer);
        }
    }

    @Override
    public Set<Change> mayChange() {
        return plugins.mayChange();
    }

    /** As on MyBatis, a nested select is part of the select that needs it, and a plugin's own statement goes only inwards. */
    private boolean isShown(EngineCall call) {
        return call.reason() != EngineCall.Reason.NESTED
                && call.reason() != EngineCall.Reason.MODULE
                && (call.kind() == Invocation.Kind.UPDATE ? plugins.has(Hook.UPDATE) : plugins.seeQueries());
    }
}
