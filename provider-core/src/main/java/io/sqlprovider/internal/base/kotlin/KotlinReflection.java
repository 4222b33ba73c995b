package io.sqlprovider.internal.base.kotlin;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KCallable;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KType;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** The questions that only kotlin-reflect can answer. Use it only if {@link KotlinClasses#hasReflection}. */
final class KotlinReflection {
    private KotlinReflection() {}

    /** Returns the positions of the parameters that have a default. */
    static BitSet parametersWithDefaults(Constructor<?> constructor) {
        BitSet optional = new BitSet();
        for (KFunction<?> function : JvmClassMappingKt.getKotlinClass(constructor.getDeclaringClass())
                .getConstructors()) {
            if (compilesTo(function, constructor)) {
                List<KParameter> parameters = function.getParameters();
                parameters.stream().filter(KParameter::isOptional).forEach(each -> optional.set(each.getIndex()));
            }
        }
        return optional;
    }

    /** Where a parameter is of a value class, Kotlin names a synthetic constructor that also takes a marker. */
    private static boolean compilesTo(KFunction<?> function, Constructor<?> constructor) {
        Constructor<?> named = ReflectJvmMapping.getJavaConstructor(function);
        return named != null
                && Arrays.equals(
                        constructor.getParameterTypes(),
                        Arrays.copyOf(
                                named.getParameterTypes(),
                                function.getParameters().size()));
    }

    /** Whether a method's return type forbids null, with the type arguments that {@code mapper} gives it. */
    static boolean returnsNonNull(Class<?> mapper, Method method) {
        return forbidsNull(returnType(mapper, method));
    }

    /** Whether the elements of the collection or array that a method returns forbid null. */
    static boolean returnsNonNullElements(Class<?> mapper, Method method) {
        KType type = returnType(mapper, method);
        return type != null
                && type.getArguments().size() == 1
                && forbidsNull(type.getArguments().get(0).getType());
    }

    private static @Nullable KType returnType(Class<?> mapper, Method method) {
        for (KCallable<?> member : JvmClassMappingKt.getKotlinClass(mapper).getMembers()) {
            if (member.getName().equals(method.getName())
                    && member instanceof KFunction<?> function
                    && method.equals(ReflectJvmMapping.getJavaMethod(function))) {
                return function.getReturnType();
            }
        }
        return null;
    }

    private static boolean forbidsNull(@Nullable KType type) {
        return type != null && !type.isMarkedNullable() && type.getClassifier() instanceof KClass<?>;
    }
}
