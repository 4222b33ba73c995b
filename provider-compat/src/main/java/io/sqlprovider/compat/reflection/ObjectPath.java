package io.sqlprovider.compat.reflection;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.session.ObjectFactory;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path for a {@link MetaObject}. Unlike the paths in SQL, it enters proxies, answers questions about
 * properties that may not exist, and fails with the exceptions that plugins catch.
 */
final class ObjectPath {
    private final PropertyPath path;
    private final int last;

    ObjectPath(String text) {
        try {
            path = PropertyPath.parse(text);
        } catch (BuilderException e) {
            throw new ReflectionException(e.getMessage(), e);
        }
        last = path.length() - 1;
    }

    @Nullable
    Object read(Object root) {
        Object value = root;
        for (int step = 0; step <= last && value != null; step++) {
            value = readStep(value, step);
        }
        return value;
    }

    void write(Object root, @Nullable Object value, ObjectFactory factory) {
        Object owner = root;
        for (int step = 0; step < last; step++) {
            Object next = readStep(owner, step);
            if (next == null) {
                if (path.isIndex(step + 1)) {
                    throw new ReflectionException(
                            "Cannot write '" + path + "', because '" + path.name(step) + "' is null.");
                }
                if (value == null) {
                    return;
                }
                next = owner instanceof Map<?, ?>
                        ? new HashMap<String, Object>()
                        : factory.create(Generics.raw(declaredType(owner.getClass(), step, Access.WRITE)));
                writeStep(owner, step, next);
            }
            owner = next;
        }
        writeStep(owner, last, value);
    }

    boolean isReadable(Object root) {
        return exists(root, root.getClass(), 0, Access.READ);
    }

    boolean isWritable(Object root) {
        return exists(root, root.getClass(), 0, Access.WRITE);
    }

    /** Follows the objects as far as there are any, and the declared types from there. */
    private boolean exists(@Nullable Object owner, Type ownerType, int step, Access access) {
        String name = path.name(step);
        if (owner instanceof Map<?, ?> map) {
            if (access == Access.WRITE || !map.containsKey(name)) {
                return access == Access.WRITE;
            }
            Object entry = map.get(name);
            return isLastProperty(step) || entry == null || exists(entry, entry.getClass(), step + 1, access);
        }
        Class<?> type = Generics.raw(ownerType);
        if (!path.isIndex(step) && !isProxyHandler(type, step)) {
            Access needed = isLastProperty(step) ? access : Access.READ;
            if (needed.find(type, name) == null) {
                return false;
            }
        }
        if (isLastProperty(step)) {
            return true;
        }
        Object next = owner == null ? null : readStep(owner, step);
        return exists(
                next, next == null ? declaredType(ownerType, step, Access.READ) : next.getClass(), step + 1, access);
    }

    Class<?> type(Object root, Access access) {
        Object owner = root;
        Type type = root.getClass();
        for (int step = 0; ; step++) {
            if (owner instanceof Map<?, ?> map) {
                owner = map.get(path.name(step));
                if (owner == null || isLastProperty(step)) {
                    return owner == null || step < last ? Object.class : owner.getClass();
                }
                type = owner.getClass();
            } else if (isLastProperty(step)) {
                Type declared = declaredType(type, step, access);
                boolean element = step < last
                        && access == Access.READ
                        && Collection.class.isAssignableFrom(Generics.raw(declared));
                return Generics.raw(element ? Generics.element(declared) : declared);
            } else {
                owner = owner == null ? null : readStep(owner, step);
                type = owner == null ? declaredType(type, step, Access.READ) : owner.getClass();
            }
        }
    }

    @Nullable
    String spellingIn(Class<?> root) {
        StringJoiner spelling = new StringJoiner(".");
        Class<?> type = root;
        for (int step = 0; step <= last; step++) {
            String name = path.isIndex(step) ? null : BeanType.of(type).findIgnoringCase(path.name(step));
            if (name == null) {
                return null;
            }
            spelling.add(name);
            if (step < last) {
                type = Access.READ.require(type, name).rawType();
            }
        }
        return spelling.toString();
    }

    /** Whether nothing follows a step but an index. A question about {@code lines[9]} is one about {@code lines}. */
    private boolean isLastProperty(int step) {
        return step == last || (step == last - 1 && path.isIndex(last));
    }

    /** The field {@code h} of a proxy is closed to reflection, so it is read through the JDK's own method. */
    private boolean isProxyHandler(Class<?> owner, int step) {
        return path.name(step).equals("h") && Proxy.isProxyClass(owner);
    }

    private Type declaredType(Type owner, int step, Access access) {
        Class<?> raw = Generics.raw(owner);
        if (path.isIndex(step)) {
            return Generics.element(owner);
        }
        return isProxyHandler(raw, step)
                ? InvocationHandler.class
                : access.require(raw, path.name(step)).typeIn(owner);
    }

    private @Nullable Object readStep(Object owner, int step) {
        if (owner instanceof Map<?, ?> map) {
            return map.get(path.name(step));
        }
        if (path.isIndex(step)) {
            int position = position(owner, step);
            return owner instanceof List<?> list ? list.get(position) : Array.get(owner, position);
        }
        if (isProxyHandler(owner.getClass(), step)) {
            return Proxy.getInvocationHandler(owner);
        }
        Accessor getter = Access.READ.require(owner.getClass(), path.name(step));
        try {
            return getter.get(owner);
        } catch (ExecutorException e) {
            throw e.getCause() instanceof RuntimeException own
                    ? own
                    : new ReflectionException(e.getMessage(), e.getCause());
        }
    }

    @SuppressWarnings("unchecked") // the user's own map or list, whose element type is erased
    private void writeStep(Object owner, int step, @Nullable Object value) {
        if (owner instanceof Map<?, ?> map) {
            ((Map<String, @Nullable Object>) map).put(path.name(step), value);
        } else if (!path.isIndex(step)) {
            Accessor setter = Access.WRITE.require(owner.getClass(), path.name(step));
            try {
                setter.set(owner, value);
            } catch (ExecutorException e) {
                throw new ReflectionException(e.getMessage(), e.getCause());
            }
        } else if (owner instanceof List<?> list) {
            ((List<@Nullable Object>) list).set(position(owner, step), value);
        } else {
            Array.set(owner, position(owner, step), value);
        }
    }

    private int position(Object owner, int step) {
        if (!(owner instanceof List<?>) && !owner.getClass().isArray()) {
            throw new ReflectionException("'" + path + "' has an index on a "
                    + owner.getClass().getName() + ", which is no list, array or map.");
        }
        return Integer.parseInt(path.name(step).trim());
    }
}
