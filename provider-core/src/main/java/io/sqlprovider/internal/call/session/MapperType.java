package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Creates the proxies of one mapper, which applications ask for anew in every session. One for each factory.
 * Thread-safe.
 */
final class MapperType {

    private final Class<?> type;
    /**
     * The proxy class's constructor. {@code Proxy} would look it up again for each instance, at several times the cost.
     */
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
        // In a closed module or a native image the constructor may be inaccessible. Every proxy is then made through
        // Proxy.
        for (Constructor<?> found : proxy.getClass().getConstructors()) {
            if (found.trySetAccessible()) {
                constructor = found;
            }
        }
        return proxy;
    }
}
