package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.kotlin.KotlinProperty;
import io.sqlprovider.internal.base.kotlin.KotlinReferences;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The property that a reference to a getter names, such as {@code User::getName}.
 *
 * @param owner the class before the {@code ::}, which may have inherited the getter
 */
public record MethodReference(Class<?> owner, String property) implements Serializable {
    // Each method reference in the source has a class of its own, so it is read once.
    private static final ClassValue<AtomicReference<@Nullable MethodReference>> KNOWN = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable MethodReference> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    /** Reads a serializable function. Throws {@link BindingException} if it is no method reference. */
    public static MethodReference of(Serializable getter) {
        AtomicReference<@Nullable MethodReference> known = KNOWN.get(getter.getClass());
        MethodReference reference = known.get();
        if (reference != null) {
            return reference;
        }
        boolean kotlin = KotlinReferences.isKotlin(getter);
        // Kotlin's property references are values that one class may hold in turn, so they are not remembered.
        KotlinProperty property = kotlin ? kotlinProperty(getter) : null;
        if (property != null) {
            return new MethodReference(property.owner(), property.name());
        }
        SerializedLambda lambda = describe(getter);
        String method = kotlin ? KotlinReferences.methodIn(lambda) : lambda.getImplMethodName();
        if (method == null || method.startsWith("lambda$")) {
            throw new BindingException(
                    "A lambda in " + lambda.getCapturingClass().replace('/', '.') + " names no property. Use a "
                            + (kotlin
                                    ? "reference to a class's own property, such as User::name."
                                    : "method reference such as User::getName."));
        }
        Class<?> owner = MethodType.fromMethodDescriptorString(
                        lambda.getInstantiatedMethodType(), getter.getClass().getClassLoader())
                .parameterType(0);
        boolean ofRecord = owner.isRecord()
                && (kotlin || lambda.getImplClass().replace('/', '.').equals(owner.getName()));
        // Interned, as the names of fields are, so that finding its column compares no characters.
        reference = new MethodReference(owner, (ofRecord ? method : propertyOf(method)).intern());
        known.set(reference);
        return reference;
    }

    private static @Nullable KotlinProperty kotlinProperty(Serializable getter) {
        KotlinProperty property = KotlinReferences.propertyInClass(getter);
        return property != null ? property : KotlinReferences.propertyInLambda(getter, describe(getter));
    }

    private static SerializedLambda describe(Serializable getter) {
        try {
            Method replacement = getter.getClass().getDeclaredMethod("writeReplace");
            replacement.setAccessible(true);
            return (SerializedLambda) replacement.invoke(getter);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new BindingException(
                    getter.getClass().getName() + " does not tell which property it reads. Use a "
                            + "method reference such as User::getName, in a package that is open to io.sqlprovider.core.",
                    e);
        }
    }

    private static String propertyOf(String method) {
        for (String prefix : List.of("get", "is")) {
            int start = prefix.length();
            if (method.length() > start && method.startsWith(prefix)) {
                return Character.toLowerCase(method.charAt(start)) + method.substring(start + 1);
            }
        }
        return method;
    }
}
