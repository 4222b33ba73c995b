package io.sqlprovider.internal.base.kotlin;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Where the return type of a Kotlin method forbids null. Nothing is read until a call has a null. Thread-safe. */
public final class KotlinReturnType {
    private final Class<?> mapper;
    private final Method method;

    // A race only works these out twice.
    private volatile @Nullable Boolean nonNull;
    private volatile @Nullable Boolean nonNullElements;

    private KotlinReturnType(Class<?> mapper, Method method) {
        this.mapper = mapper;
        this.method = method;
    }

    /** Returns null for a method that is declared in Java. */
    public static @Nullable KotlinReturnType of(Class<?> mapper, Method method) {
        Class<?> owner = method.getDeclaringClass();
        // The type arguments that a Java interface gives say nothing of null.
        return KotlinClasses.isKotlin(owner)
                ? new KotlinReturnType(KotlinClasses.isKotlin(mapper) ? mapper : owner, method)
                : null;
    }

    public boolean forbidsNull() {
        Boolean known = nonNull;
        if (known == null) {
            Boolean nullable = KotlinClassFile.isNullable(method);
            if (nullable == null) {
                KotlinClasses.requireReflection("whether " + name() + " may return null");
            }
            known = nullable != null ? !nullable : KotlinReflection.returnsNonNull(mapper, method);
            nonNull = known;
        }
        return known;
    }

    /** For a method that returns a collection or an array. */
    public boolean forbidsNullElements() {
        Boolean known = nonNullElements;
        if (known == null) {
            KotlinClasses.requireReflection("whether the results of " + name() + " may hold null");
            known = KotlinReflection.returnsNonNullElements(mapper, method);
            nonNullElements = known;
        }
        return known;
    }

    private String name() {
        return mapper.getName() + "." + method.getName();
    }
}
