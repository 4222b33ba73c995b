package io.sqlprovider.compat.plugin;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.internal.plugin.Hook;
import io.sqlprovider.compat.internal.plugin.QueryForms;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a plugin in front of an executor or handler. */
public class Plugin implements InvocationHandler {
    // Plugins look through the proxy with the path "h.target".
    private final Object target;
    private final Interceptor interceptor;
    private final Set<Hook> hooks;

    private Plugin(Object target, Interceptor interceptor, Set<Hook> hooks) {
        this.target = target;
        this.interceptor = interceptor;
        this.hooks = hooks;
    }

    /**
     * Returns a proxy that shows the plugin the calls that its {@link Intercepts} names, or the target itself if that has
     * none of them.
     */
    public static Object wrap(Object target, Interceptor interceptor) {
        Set<Hook> hooks = Hook.of(interceptor);
        for (Hook hook : hooks) {
            if (hook.type().isInstance(target)) {
                return hook.proxy(new Plugin(target, interceptor, hooks));
            }
        }
        return target;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] args) throws Throwable {
        try {
            Hook hook = Hook.of(method);
            if (hook == null || args == null) {
                return method.invoke(target, args);
            }
            if (hooks.contains(hook)) {
                return interceptor.intercept(new Invocation(target, hook.method(), args));
            }
            // A plugin that names one form of query must not miss a select that arrives in the other.
            if (hook == Hook.QUERY && hooks.contains(Hook.QUERY_WITH_SQL)) {
                return interceptor.intercept(new Invocation(
                        target, Hook.QUERY_WITH_SQL.method(), QueryForms.withSql((Executor) target, args)));
            }
            if (hook == Hook.QUERY_WITH_SQL && hooks.contains(Hook.QUERY)) {
                return interceptor.intercept(new Invocation(target, Hook.QUERY.method(), QueryForms.withoutSql(args)));
            }
            return hook.method().invoke(target, args);
        } catch (InvocationTargetException | UndeclaredThrowableException e) {
            throw unwrapped(e);
        }
    }

    private static Throwable unwrapped(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof UndeclaredThrowableException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }
}
