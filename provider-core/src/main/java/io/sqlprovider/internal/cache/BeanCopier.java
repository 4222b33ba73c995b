package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.reflect.Members;
import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Copies the objects of one serializable class, field by field, as serialization would: no constructor of a serializable class
 * runs, and transient fields are left unset. Thread-safe.
 */
final class BeanCopier {
    private static final MethodType COPY = MethodType.methodType(void.class, Object.class, Object.class);

    private static final ClassValue<Optional<BeanCopier>> COPIERS = new ClassValue<>() {
        @Override
        protected Optional<BeanCopier> computeValue(Class<?> type) {
            try {
                return isBean(type) ? Optional.of(new BeanCopier(type)) : Optional.empty();
            } catch (ReflectiveOperationException | RuntimeException closed) {
                return Optional.empty();
            }
        }
    };

    private final Constructor<?> constructor;
    private final List<Field> references = new ArrayList<>();

    /** Takes the copy and the original. It is one handle for all fields, which the JIT compiler turns into straight code. */
    private final MethodHandle copyFields;

    private BeanCopier(Class<?> type) throws ReflectiveOperationException {
        constructor = serializationConstructor(type);
        List<MethodHandle> steps = new ArrayList<>();
        for (Class<?> owner = type; Serializable.class.isAssignableFrom(owner); owner = owner.getSuperclass()) {
            for (Field field : ResultClasses.instanceFields(owner)) {
                if (!Modifier.isTransient(field.getModifiers())) {
                    field.setAccessible(true);
                    steps.add(MethodHandles.filterArguments(Members.setter(field), 1, Members.getter(field))
                            .asType(COPY));
                    if (!field.getType().isPrimitive()) {
                        references.add(field);
                    }
                }
            }
        }
        copyFields = inTurn(steps);
    }

    /** Returns null for a class whose objects only serialization can copy. */
    static @Nullable BeanCopier of(Class<?> type) {
        return COPIERS.get(type).orElse(null);
    }

    /** The JDK's serializable classes keep their state in ways of their own. */
    private static boolean isBean(Class<?> type) {
        Class<?> owner = type;
        for (; Serializable.class.isAssignableFrom(owner); owner = owner.getSuperclass()) {
            if (Fingerprint.isPlatform(owner)) {
                return false;
            }
        }
        return owner != type;
    }

    /** The JDK offers this to serialization libraries in a module that a runtime may lack, so it is looked up by name. */
    private static Constructor<?> serializationConstructor(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        return (Constructor<?>) Objects.requireNonNull(factory.getMethod("newConstructorForSerialization", Class.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type));
    }

    /** Joins the steps in halves, since the JIT compiler inlines only to a certain depth. */
    private static MethodHandle inTurn(List<MethodHandle> steps) {
        if (steps.size() <= 1) {
            return steps.isEmpty() ? MethodHandles.empty(COPY) : steps.get(0);
        }
        int half = steps.size() / 2;
        return MethodHandles.foldArguments(inTurn(steps.subList(half, steps.size())), inTurn(steps.subList(0, half)));
    }

    /** The copied fields that refer to other objects. They are accessible. */
    List<Field> references() {
        return references;
    }

    /** Returns a copy that still refers to the same objects as the original. */
    Object shallowCopy(Object original) throws ReflectiveOperationException {
        Object copy = constructor.newInstance();
        try {
            copyFields.invokeExact(copy, original);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new InvocationTargetException(impossible);
        }
        return copy;
    }
}
