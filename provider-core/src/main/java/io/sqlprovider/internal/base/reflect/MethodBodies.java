package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the bodies of an interface's methods: Java's default methods, and those that Kotlin compiles as abstract. */
public final class MethodBodies {
    private MethodBodies() {}

    /** Whether a method of an interface is left for its implementation to write. */
    public static boolean isMissing(Class<?> type, Method method) {
        return Modifier.isAbstract(method.getModifiers()) && kotlinBody(type, method) == null;
    }

    /** Returns a handle that runs a method's body, given the receiver and an array of the arguments, or null. */
    public static @Nullable MethodHandle find(Class<?> type, Method method) {
        if (method.isDefault()) {
            return Members.defaultBody(method);
        }
        Method body = kotlinBody(type, method);
        return body == null
                ? null
                : Members.handle(body)
                        .asSpreader(Object[].class, method.getParameterCount())
                        .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
    }

    /** Kotlin writes no bridge where an override narrows a method's types, so the override is looked for here. */
    private static @Nullable Method kotlinBody(Class<?> type, Method method) {
        Method last = method;
        if (method.getDeclaringClass() != type && KotlinClasses.isKotlin(type)) {
            for (Method other : type.getMethods()) {
                if (other.getName().equals(method.getName())
                        && other.getDeclaringClass() != last.getDeclaringClass()
                        && last.getDeclaringClass().isAssignableFrom(other.getDeclaringClass())
                        && parametersIn(type, other).equals(parametersIn(type, method))) {
                    last = other;
                }
            }
        }
        return KotlinClasses.bodyOf(last);
    }

    private static List<Class<?>> parametersIn(Class<?> type, Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(each -> Generics.boxed(Generics.raw(Generics.resolve(each, type))))
                .toList();
    }
}
