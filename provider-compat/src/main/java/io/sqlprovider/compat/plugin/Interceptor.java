package io.sqlprovider.compat.plugin;

import io.sqlprovider.exception.ExecutorException;
import org.jspecify.annotations.Nullable;

/**
 * A MyBatis plugin. {@link Intercepts} says which calls it sees. It is registered like any other interceptor, and the
 * one that was registered last sees a call first. An implementation must be thread-safe.
 *
 * <pre>{@code
 * @Intercepts(@Signature(type = Executor.class, method = "update", args = {MappedStatement.class, Object.class}))
 * class AuditPlugin implements Interceptor {
 *     public Object intercept(Invocation invocation) throws Throwable {
 *         if (invocation.getArgs()[1] instanceof Audited audited) {
 *             audited.setChangedAt(Instant.now());
 *         }
 *         return invocation.proceed();
 *     }
 * }
 * }</pre>
 */
public interface Interceptor extends io.sqlprovider.plugin.Interceptor {
    /** Runs the intercepted method with {@link Invocation#proceed}, or skips it, and returns its result. */
    @Nullable
    Object intercept(Invocation invocation) throws Throwable;

    /** Returns what takes the place of an executor or handler: the target itself where this plugin has no interest in it. */
    default Object plugin(Object target) {
        return Plugin.wrap(target, this);
    }

    /**
     * The engine does not call this on a plugin. A class that overrides it and has no {@link Intercepts} is no plugin,
     * and runs as an ordinary interceptor.
     */
    @Override
    default @Nullable Object intercept(io.sqlprovider.plugin.Invocation invocation) {
        throw new ExecutorException(
                getClass().getName() + " is a MyBatis plugin, and cannot be called as an interceptor.");
    }
}
