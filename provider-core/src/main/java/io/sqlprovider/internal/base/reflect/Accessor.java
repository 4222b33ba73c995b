package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.exception.ExecutorException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads or writes one property, through a getter, a setter, a record component or a field. Thread-safe. */
public final class Accessor {
    private static final int LIGHT_USE = 8;

    private final String name;
    private final Member member;
    private final Type declaredType;
    private final Type type;
    private final boolean writes;

    // Made on first use, since most properties of most classes are never touched. A race only makes it twice.
    private @Nullable Invoker invoker;
    private int lightUses;

    Accessor(Class<?> owner, String name, Member member, Type declaredType, boolean writes) {
        this.name = name;
        this.member = member;
        this.declaredType = declaredType;
        this.type = Generics.resolve(declaredType, owner);
        this.writes = writes;
    }

    public String name() {
        return name;
    }

    /** The {@code Method} or {@code Field} behind this accessor. */
    public Member member() {
        return member;
    }

    /** The property's type, with type variables resolved against the class that it was looked up on. */
    public Type type() {
        return type;
    }

    /** The property's type in a parameterized use of its class, such as {@code Box<String>}. */
    public Type typeIn(Type owner) {
        return owner instanceof Class<?> ? type : Generics.resolve(declaredType, owner);
    }

    public Class<?> rawType() {
        return Generics.raw(type);
    }

    /** Returns a new handle with the member's own types, for composing. A setter's handle returns void. */
    public MethodHandle handle() {
        if (member instanceof Field field) {
            MethodHandle handle = writes ? Members.setter(field) : Members.getter(field);
            return Modifier.isStatic(field.getModifiers())
                    ? MethodHandles.dropArguments(handle, 0, Object.class)
                    : handle;
        }
        MethodHandle handle = Members.handle((Method) member);
        return writes ? MethodHandles.dropReturn(handle) : handle;
    }

    public @Nullable Object get(Object target) {
        try {
            Invoker known = invoker;
            return known != null ? known.call(target, null) : getWithoutInvoker(target);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw new ExecutorException(
                    "Could not read property '" + name + "' of "
                            + target.getClass().getName(),
                    e);
        }
    }

    private @Nullable Object getWithoutInvoker(Object target) throws Throwable {
        return isStillLight(target) ? invoke(target) : invoker().call(target, null);
    }

    public void set(Object target, @Nullable Object value) {
        try {
            if (isStillLight(target)
                    && Generics.boxed(((Method) member).getParameterTypes()[0]).isInstance(value)) {
                invoke(target, value);
            } else {
                invoker().call(target, value);
            }
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            String given = value == null ? "null" : "a " + value.getClass().getTypeName();
            throw new ExecutorException(
                    "Could not set property '" + name + "' (" + type.getTypeName() + ") of "
                            + target.getClass().getName() + " to " + given,
                    e);
        }
    }

    /**
     * Whether this call is one of the first few, which go through reflection. In a JVM that has just started, making a method
     * handle takes as long as the rest of a small select.
     */
    private boolean isStillLight(Object target) {
        return invoker == null
                && member instanceof Method method
                && lightUses++ < LIGHT_USE
                && method.getDeclaringClass().isInstance(target)
                && Members.tryOpen(method);
    }

    private @Nullable Object invoke(Object target, @Nullable Object... arguments) throws Throwable {
        try {
            return ((Method) member).invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private Invoker invoker() {
        Invoker known = invoker;
        if (known == null) {
            known = new Invoker(writes ? handle() : MethodHandles.dropArguments(handle(), 1, Object.class));
            invoker = known;
        }
        return known;
    }
}
