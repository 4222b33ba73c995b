package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.exception.PersistenceException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes methods, fields and constructors accessible. It needs no {@code --add-opens}, and behaves the same if the JDK
 * is opened with one.
 */
public final class Members {
    private Members() {}

    /**
     * Makes a member accessible, and returns whether that worked. Of the JDK's classes, only the public API is opened.
     * Otherwise {@code --add-opens} would turn the private bytes of a {@code String} into its property {@code value}.
     */
    public static <M extends AccessibleObject & Member> boolean tryOpen(M member) {
        return !isJdkInternal(member) && member.trySetAccessible();
    }

    /** Whether the JDK declares a member outside its public API. Such a member is never used, even if it could be. */
    public static boolean isJdkInternal(Member member) {
        Class<?> owner = member.getDeclaringClass();
        boolean publicApi = Modifier.isPublic(member.getModifiers())
                && Modifier.isPublic(owner.getModifiers())
                && owner.getModule().isExported(owner.getPackageName());
        return !publicApi && belongsToJdk(owner);
    }

    public static boolean belongsToJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return type.getModule().isNamed() && (loader == null || loader.equals(ClassLoader.getPlatformClassLoader()));
    }

    /**
     * Returns a declaration of {@code method} that may be called, or null. That is the method itself if it is
     * accessible, and otherwise a public one that it overrides: {@code List.size} for the hidden class behind
     * {@code List.of()}.
     */
    public static @Nullable Method callable(Method method) {
        if (tryOpen(method)) {
            return method;
        }
        return Modifier.isStatic(method.getModifiers()) ? null : inherited(method, method.getDeclaringClass());
    }

    private static @Nullable Method inherited(Method method, Class<?> type) {
        List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            supertypes.add(type.getSuperclass());
        }
        for (Class<?> supertype : supertypes) {
            for (Method candidate : supertype.getMethods()) {
                if (candidate.getName().equals(method.getName())
                        && Arrays.equals(candidate.getParameterTypes(), method.getParameterTypes())
                        && tryOpen(candidate)) {
                    return candidate;
                }
            }
            Method higher = inherited(method, supertype);
            if (higher != null) {
                return higher;
            }
        }
        return null;
    }

    /** Returns a handle with the method's own type. */
    public static MethodHandle handle(Method method) {
        Method callable = callable(method);
        return open(method, () -> MethodHandles.lookup().unreflect(callable == null ? method : callable));
    }

    /** Returns a handle with the constructor's own type. */
    public static MethodHandle handle(Constructor<?> constructor) {
        tryOpen(constructor);
        return open(constructor, () -> MethodHandles.lookup().unreflectConstructor(constructor));
    }

    /** Returns a handle that runs a default method's own body, given the receiver and an array of the arguments. */
    public static MethodHandle defaultBody(Method method) {
        Class<?> owner = method.getDeclaringClass();
        return open(method, () -> MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                        .unreflectSpecial(method, owner))
                .asSpreader(Object[].class, method.getParameterCount())
                .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
    }

    public static MethodHandle getter(Field field) {
        tryOpen(field);
        return open(field, () -> MethodHandles.lookup().unreflectGetter(field));
    }

    public static MethodHandle setter(Field field) {
        tryOpen(field);
        return open(field, () -> MethodHandles.lookup().unreflectSetter(field));
    }

    private static MethodHandle open(AccessibleObject member, Opening opening) {
        try {
            return opening.open().asFixedArity();
        } catch (IllegalAccessException e) {
            throw new PersistenceException(
                    "Cannot access " + member + ". Make it public, or open its package to io.sqlprovider.core.", e);
        }
    }

    private interface Opening {
        MethodHandle open() throws IllegalAccessException;
    }
}
