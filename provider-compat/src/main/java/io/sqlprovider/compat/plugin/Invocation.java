package io.sqlprovider.compat.plugin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** One call of a method that a plugin intercepts. */
public class Invocation {
    private final Object target;
    private final Method method;
    private final @Nullable Object[] args;

    /** Creates a call that keeps the array it is given. */
    public Invocation(Object target, Method method, @Nullable Object[] args) {
        this.target = target;
        this.method = method;
        this.args = args;
    }

    /** Returns the executor or handler, which may be wrapped by plugins that were registered earlier. */
    public Object getTarget() {
        return target;
    }

    /** Returns the intercepted method. */
    public Method getMethod() {
        return method;
    }

    /** Returns the live arguments: {@link #proceed} passes on whatever the array then holds. */
    public @Nullable Object[] getArgs() {
        return args;
    }

    /** Calls the method on the target. What that throws is the cause of the {@code InvocationTargetException}. */
    public @Nullable Object proceed() throws InvocationTargetException, IllegalAccessException {
        return method.invoke(target, args);
    }
}
