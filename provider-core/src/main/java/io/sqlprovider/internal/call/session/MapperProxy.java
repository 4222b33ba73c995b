package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.compile.plan.MethodPlan;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The handler behind a mapper. It is as thread-safe as the session it calls. */
final class MapperProxy implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    private final MapperTarget caller;
    private final MapperType type;

    MapperProxy(MapperTarget caller, MapperType type) {
        this.caller = caller;
        this.type = type;
    }

    MapperTarget target() {
        return caller;
    }

    Class<?> mapperType() {
        return type.type();
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) throws Throwable {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default ->
                    "Mapper " + type.type().getName() + "@" + Integer.toHexString(System.identityHashCode(proxy));
            };
        }
        MethodPlan plan = planOf(method);
        if (plan instanceof MethodPlan.Select select) {
            return caller.select(select, arguments);
        }
        if (plan instanceof MethodPlan.Write write) {
            return caller.write(write, arguments);
        }
        if (plan instanceof MethodPlan.Default own) {
            return (Object) own.body().invokeExact(proxy, arguments);
        }
        return caller.flushStatements();
    }

    private MethodPlan planOf(Method method) {
        try {
            return caller.engine().snapshot().method(type.type(), method);
        } catch (RuntimeException e) {
            caller.engine().pageRequests().dropPending();
            throw e;
        }
    }
}
