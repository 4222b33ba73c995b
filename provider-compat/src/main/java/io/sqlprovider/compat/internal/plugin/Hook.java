package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.executor.ResultSetHandler;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.plugin.Interceptor;
import io.sqlprovider.compat.plugin.Intercepts;
import io.sqlprovider.compat.plugin.PluginException;
import io.sqlprovider.compat.plugin.Signature;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods that a plugin can intercept. */
public enum Hook {
    UPDATE(Executor.class, "update", MappedStatement.class, Object.class),
    QUERY(Executor.class, "query", MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class),
    QUERY_WITH_SQL(
            Executor.class,
            "query",
            MappedStatement.class,
            Object.class,
            RowBounds.class,
            ResultHandler.class,
            CacheKey.class,
            BoundSql.class),
    PREPARE(StatementHandler.class, "prepare", Connection.class, Integer.class),
    STATEMENT_QUERY(StatementHandler.class, "query", Statement.class, ResultHandler.class),
    STATEMENT_UPDATE(StatementHandler.class, "update", Statement.class),
    SET_PARAMETERS(ParameterHandler.class, "setParameters", PreparedStatement.class),
    HANDLE_RESULT_SETS(ResultSetHandler.class, "handleResultSets", Statement.class);

    private static final List<Hook> ALL = List.of(values());

    private static final ClassValue<Set<Hook>> DECLARED = new ClassValue<>() {
        @Override
        protected Set<Hook> computeValue(Class<?> plugin) {
            return declaredBy(plugin);
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // never changed
    private final Method method;

    @SuppressWarnings("ImmutableEnumChecker") // never changed
    private final Class<?>[] asArray;

    Hook(Class<?> type, String name, Class<?>... parameters) {
        try {
            this.method = type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        // Spares each call the access check.
        method.setAccessible(true);
        this.asArray = new Class<?>[] {type};
    }

    /** Returns the hooks that a plugin names. Throws if it names anything else. The set must not be changed. */
    public static Set<Hook> of(Interceptor plugin) {
        return DECLARED.get(plugin.getClass());
    }

    /** Returns the hook that a proxy was called with, or null. */
    public static @Nullable Hook of(Method called) {
        for (int i = 0; i < ALL.size(); i++) {
            Method method = ALL.get(i).method;
            if (method.getDeclaringClass() == called.getDeclaringClass()
                    && method.getParameterCount() == called.getParameterCount()
                    && method.getName().equals(called.getName())) {
                return ALL.get(i);
            }
        }
        return null;
    }

    private static Set<Hook> declaredBy(Class<?> plugin) {
        Intercepts declared = plugin.getAnnotation(Intercepts.class);
        if (declared == null) {
            throw new PluginException(
                    "The plugin " + plugin.getName() + " has no @Intercepts, so it would see no call.");
        }
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        for (Signature signature : declared.value()) {
            hooks.add(ALL.stream()
                    .filter(hook -> hook.type() == signature.type()
                            && hook.method.getName().equals(signature.method())
                            && Arrays.equals(hook.method.getParameterTypes(), signature.args()))
                    .findFirst()
                    .orElseThrow(() -> new PluginException("The plugin " + plugin.getName() + " intercepts "
                            + describe(signature.type(), signature.method(), signature.args())
                            + ", which cannot be intercepted. These can: "
                            + ALL.stream()
                                    .map(hook -> describe(
                                            hook.type(), hook.method.getName(), hook.method.getParameterTypes()))
                                    .collect(Collectors.joining(", "))
                            + ".")));
        }
        return hooks;
    }

    private static String describe(Class<?> type, String name, Class<?>[] parameters) {
        return type.getSimpleName() + "." + name
                + Arrays.stream(parameters).map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
    }

    public Class<?> type() {
        return method.getDeclaringClass();
    }

    public Method method() {
        return method;
    }

    /** Returns a JDK proxy of this hook's interface, which is what plugins expect to find around a target. */
    public Object proxy(InvocationHandler handler) {
        return Proxy.newProxyInstance(type().getClassLoader(), asArray, handler);
    }
}
