package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** What the proxies of one mapper share in one factory. Applications ask for a new one in every session. Thread-safe. */
final class MapperType {

    private final Class<?> type;
    /** {@code Proxy} would find it again for each instance, at several times the cost. */
    private volatile @Nullable Constructor<?> constructor;

    MapperType(Class<?> type) {
        this.type = type;
    }

    Class<?> type() {
        return type;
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
}
