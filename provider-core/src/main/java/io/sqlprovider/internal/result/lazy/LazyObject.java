package io.sqlprovider.internal.result.lazy;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.BeanType;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A result and those of its properties that are not loaded yet. Thread-safe: each is loaded once. */
public final class LazyObject {
    private final Class<?> type;
    private final List<Class<?>> argumentTypes;
    private final @Nullable Object[] arguments;
    private final Object instance;
    private final ReentrantLock loading = new ReentrantLock();
    private final Map<String, Runnable> pending = new LinkedHashMap<>();
    private Predicate<String> loadsAll = method -> false;
    private volatile boolean armed;

    /** Constructs an instance of a subclass of {@code type}. */
    public LazyObject(Class<?> type, List<Class<?>> argumentTypes, @Nullable Object[] arguments) {
        this.type = type;
        this.argumentTypes = argumentTypes;
        this.arguments = arguments;
        this.instance = LazyClasses.construct(LazyClasses.subclassOf(type), argumentTypes, arguments);
        Subclasses.connect(instance, this::before, this::serialForm);
    }

    /** Returns a lazy object with the fields of a plain one, which was constructed from the same arguments. */
    public static LazyObject copyOf(Object plain, List<Class<?>> argumentTypes, @Nullable Object[] arguments) {
        LazyObject lazy = new LazyObject(plain.getClass(), argumentTypes, arguments);
        LazyClasses.copyFields(plain.getClass(), plain, lazy.instance);
        return lazy;
    }

    public Object instance() {
        return instance;
    }

    /** Registers the code that loads a property. Call this before {@link #arm}. */
    public void defer(String property, Runnable load) {
        pending.merge(LazyClasses.firstStep(property).toUpperCase(Locale.ROOT), load, (first, second) -> () -> {
            first.run();
            second.run();
        });
    }

    /**
     * Turns lazy loading on. Call this once the other properties are set.
     *
     * @param loadsAll given a method's name, whether calling the method loads all pending properties
     */
    public void arm(Predicate<String> loadsAll) {
        this.loadsAll = loadsAll;
        this.armed = !pending.isEmpty();
    }

    private void before(String method) {
        // A load calls the object's own setters, and those calls must not start further loads.
        if (!armed || loading.isHeldByCurrentThread()) {
            return;
        }
        loading.lock();
        try {
            if (loadsAll.test(method)) {
                List.copyOf(pending.keySet()).forEach(this::load);
            } else if (method.startsWith("set")) {
                pending.remove(propertyOf(method, "set"));
            } else if (method.startsWith("get") || method.startsWith("is")) {
                load(propertyOf(method, method.startsWith("is") ? "is" : "get"));
            }
            armed = !pending.isEmpty();
        } finally {
            loading.unlock();
        }
    }

    private static String propertyOf(String method, String prefix) {
        return method.substring(prefix.length()).toUpperCase(Locale.ROOT);
    }

    /** A load that fails stays pending, so that the property is never taken for empty. */
    private void load(String property) {
        Runnable load = pending.get(property);
        if (load != null) {
            load.run();
            pending.remove(property);
        }
    }

    private Object serialForm() {
        loading.lock();
        try {
            Object plain = LazyClasses.construct(type, argumentTypes, arguments);
            LazyClasses.copyFields(type, instance, plain);
            return pending.isEmpty()
                    ? plain
                    : new Unloaded(plain, argumentTypes, Arrays.asList(arguments), List.copyOf(pending.keySet()));
        } finally {
            loading.unlock();
        }
    }

    /**
     * What is serialized in place of an object that still has properties to load. The deserialized object has no
     * session, so it throws when such a property is read.
     *
     * <p>The name {@code io.sqlprovider.internal.result.lazy.LazyObject$Unloaded} and the names of the components are
     * in bytes that applications have stored. Do not rename or move any of them.
     */
    private record Unloaded(
            Object plain, List<Class<?>> argumentTypes, List<@Nullable Object> arguments, List<String> properties)
            implements Serializable {
        private Object readResolve() {
            LazyObject lazy = copyOf(plain, argumentTypes, arguments.toArray());
            for (String property : properties) {
                lazy.defer(property, () -> {
                    throw new ExecutorException(
                            "The lazy property '"
                                    + BeanType.of(plain.getClass()).findIgnoringCase(property) + "' of "
                                    + plain.getClass().getName()
                                    + " was not loaded when the object was serialized. Read it first, or use fetchType=\"eager\".");
                });
            }
            lazy.arm(method -> false);
            return lazy.instance;
        }
    }
}
