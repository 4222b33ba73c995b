package io.sqlprovider.internal.base.kotlin;

import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks through the adapters that Kotlin puts around a reference that is passed as a Java functional interface. An
 * adapter is a lambda, or else a class that all references of a source file share.
 */
public final class KotlinReferences {
    /** A method that the compiler wrote inside another, as in {@code search$getName$0} and {@code search$lambda$0}. */
    private static final Pattern LOCAL_METHOD = Pattern.compile(".+\\$([^$\\d-][^$-]*)([$-]\\d+)*");

    private KotlinReferences() {}

    /** Whether a function was written in Kotlin. */
    public static boolean isKotlin(Object function) {
        return KotlinClasses.isKotlin(function.getClass().getNestHost());
    }

    /** Returns the property that an adapter class holds, or null. */
    public static @Nullable KotlinProperty propertyInClass(Object adapter) {
        if (!adapter.getClass().getName().contains("$sam$")) {
            return null;
        }
        try {
            Field function = adapter.getClass().getDeclaredField("function");
            return function.trySetAccessible() ? KotlinProperty.of(function.get(adapter)) : null;
        } catch (ReflectiveOperationException otherLayout) {
            return null;
        }
    }

    /** Returns the property that a lambda holds and only reads, or null. */
    public static @Nullable KotlinProperty propertyInLambda(Object adapter, SerializedLambda lambda) {
        KotlinProperty property =
                lambda.getCapturedArgCount() == 1 ? KotlinProperty.of(lambda.getCapturedArg(0)) : null;
        Class<?> host = adapter.getClass().getNestHost();
        return property == null
                        || KotlinClassFile.computes(host, lambda.getImplMethodName(), lambda.getImplMethodSignature())
                ? null
                : property;
    }

    /** Returns the method that a reference such as {@code User::getName} names, or null for a lambda. */
    public static @Nullable String methodIn(SerializedLambda lambda) {
        Matcher local = LOCAL_METHOD.matcher(lambda.getImplMethodName());
        String method = local.matches() ? local.group(1) : lambda.getImplMethodName();
        return method.equals("lambda") ? null : method;
    }
}
