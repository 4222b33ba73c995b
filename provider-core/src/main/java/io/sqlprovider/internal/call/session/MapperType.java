package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.internal.compile.plan.Snapshot;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What the proxies of one mapper share in one factory. Applications ask for a new one in every session. Thread-safe. */
final class MapperType {
    /** A proxy always passes the same {@code Method} objects, but someone who calls its handler may not. */
    private static final int MOST_REMEMBERED = 1024;

    private final Class<?> type;
    /** {@code Proxy} would find it again for each instance, at several times the cost. */
    private volatile @Nullable Constructor<?> constructor;

    private volatile @Nullable Plans plans;

    MapperType(Class<?> type) {
        this.type = type;
    }

    String name() {
        return type.getName();
    }

    Object newProxy(InvocationHandler handler) {
        Constructor<?> known = constructor;
        try {
            if (known != null) {
                return known.newInstance(handler);
            }
        } catch (ReflectiveOperationException e) {
            throw new BindingException("No proxy could be made for " + type.getName() + ".", e);
        }
        Object proxy = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
        // A closed module or a native image may keep the constructor to itself, and each proxy is then made this way.
        for (Constructor<?> found : proxy.getClass().getConstructors()) {
            if (found.trySetAccessible()) {
                constructor = found;
            }
        }
        return proxy;
    }

    /** Looks a method up by identity first, since hashing and comparing one reads half a dozen objects. */
    MethodPlan plan(Method method, Snapshot snapshot) {
        Plans known = plans;
        if (known == null || known.snapshot != snapshot) {
            known = new Plans(snapshot, new IdentityHashMap<>(0));
        }
        MethodPlan plan = known.byMethod.get(method);
        if (plan == null) {
            plan = snapshot.method(type, method);
            if (known.byMethod.size() < MOST_REMEMBERED) {
                IdentityHashMap<Method, MethodPlan> more = new IdentityHashMap<>(known.byMethod);
                more.put(method, plan);
                plans = new Plans(snapshot, more);
            }
        }
        return plan;
    }

    /** Its map is never changed, so a race at worst looks a method up again. */
    private record Plans(Snapshot snapshot, IdentityHashMap<Method, MethodPlan> byMethod) {}
}
