package io.sqlprovider.internal.base.kotlin;

import io.sqlprovider.exception.BuilderException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Recognizes Kotlin's classes, and finds their objects and the bodies of their interfaces' methods. */
public final class KotlinClasses {
    /** The class, as class files name it, that compiled code calls with a parameter's name to check it for null. */
    public static final String NULL_CHECKS = "kotlin/jvm/internal/Intrinsics";

    private KotlinClasses() {}

    /** Whether Kotlin compiled a class. Asking this of a Java class loads nothing of Kotlin's. */
    public static boolean isKotlin(Class<?> type) {
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                return true;
            }
        }
        return false;
    }

    /** Returns the class of a class's companion object, or null. */
    public static @Nullable Class<?> companionOf(Class<?> type) {
        if (isKotlin(type)) {
            for (Class<?> nested : type.getDeclaredClasses()) {
                if (isCompanion(nested)) {
                    return nested;
                }
            }
        }
        return null;
    }

    /** Returns the class that a companion object belongs to, and any other class itself. */
    public static Class<?> ownerOf(Class<?> type) {
        return isKotlin(type) && isCompanion(type) ? type.getDeclaringClass() : type;
    }

    private static boolean isCompanion(Class<?> type) {
        return companionField(type) != null;
    }

    /** Returns the one instance of an {@code object} or a companion object, and null for any other class. */
    public static @Nullable Object singleton(Class<?> type) {
        if (!isKotlin(type)) {
            return null;
        }
        Field field = isCompanion(type) ? companionField(type) : constant(type, "INSTANCE", type);
        try {
            return field != null && field.trySetAccessible() ? field.get(null) : null;
        } catch (IllegalAccessException e) {
            throw new BuilderException("Cannot access " + field + ". Open its package to io.sqlprovider.core.", e);
        }
    }

    private static @Nullable Field companionField(Class<?> type) {
        Class<?> owner = type.getDeclaringClass();
        return owner == null ? null : constant(owner, type.getSimpleName(), type);
    }

    private static @Nullable Field constant(Class<?> owner, String name, Class<?> type) {
        for (Field field : owner.getDeclaredFields()) {
            if (field.getName().equals(name) && field.getType() == type && Modifier.isStatic(field.getModifiers())) {
                return field;
            }
        }
        return null;
    }

    /**
     * Returns the body of an interface's method that {@code -jvm-default=disable} has made abstract, or null. The body
     * is a static method, which takes the receiver first.
     */
    public static @Nullable Method bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (!isKotlin(owner)) {
            return null;
        }
        Class<?>[] parameters = MethodType.methodType(void.class, owner, method.getParameterTypes())
                .parameterArray();
        try {
            return Class.forName(owner.getName() + "$DefaultImpls", false, owner.getClassLoader())
                    .getDeclaredMethod(method.getName(), parameters);
        } catch (ClassNotFoundException | NoSuchMethodException hasNoBody) {
            return null;
        }
    }

    /** Whether a value is that of {@code emptyList()} or {@code emptySet()}, to which nothing can be added. */
    public static boolean isEmptyConstant(Object value) {
        return value.getClass().getName().startsWith("kotlin.collections.Empty");
    }

    /** Whether the application has kotlin-reflect, without which {@link KotlinReflection} cannot be used. */
    public static boolean hasReflection() {
        try {
            Class.forName("kotlin.reflect.jvm.ReflectJvmMapping", false, KotlinClasses.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Throws unless the application has kotlin-reflect, which is needed to answer {@code question}. */
    static void requireReflection(String question) {
        if (!hasReflection()) {
            throw new BuilderException(
                    "Add the dependency org.jetbrains.kotlin:kotlin-reflect. It is needed to tell " + question + ".");
        }
    }
}
