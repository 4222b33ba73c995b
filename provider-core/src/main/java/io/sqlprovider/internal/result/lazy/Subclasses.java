package io.sqlprovider.internal.result.lazy;

import static net.bytebuddy.matcher.ElementMatchers.isAbstract;
import static net.bytebuddy.matcher.ElementMatchers.isFinalizer;
import static net.bytebuddy.matcher.ElementMatchers.not;

import io.sqlprovider.exception.ExecutorException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.NamingStrategy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.description.modifier.FieldPersistence;
import net.bytebuddy.description.modifier.SyntheticState;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.SuperMethodCall;
import org.jspecify.annotations.Nullable;

/**
 * Generates a subclass in which each method first passes its own name to a listener. The subclass refers only to the
 * JDK's types, so any class loader can hold it. It adds no property that a JSON writer would pick up.
 */
final class Subclasses {
    private static final String LISTENER = "$listener";
    private static final String REPLACEMENT = "$replacement";

    private Subclasses() {}

    static Class<?> define(Class<?> type) {
        try {
            return new ByteBuddy(ClassFileVersion.JAVA_V17)
                    .with(new NamingStrategy.SuffixingRandom("Lazy"))
                    .subclass(type, ConstructorStrategy.Default.IMITATE_SUPER_CLASS_OPENING)
                    .defineField(
                            LISTENER,
                            Consumer.class,
                            Visibility.PRIVATE,
                            FieldPersistence.TRANSIENT,
                            SyntheticState.SYNTHETIC)
                    .defineField(
                            REPLACEMENT,
                            Supplier.class,
                            Visibility.PRIVATE,
                            FieldPersistence.TRANSIENT,
                            SyntheticState.SYNTHETIC)
                    .method(not(isFinalizer().or(isAbstract())))
                    .intercept(Advice.to(Announce.class).wrap(SuperMethodCall.INSTANCE))
                    .defineMethod("writeReplace", Object.class, Visibility.PUBLIC)
                    .intercept(
                            MethodCall.invoke(Supplier.class.getMethod("get")).onField(REPLACEMENT))
                    .make()
                    .load(
                            type.getClassLoader(),
                            ClassLoadingStrategy.UsingLookup.of(
                                    MethodHandles.privateLookupIn(type, MethodHandles.lookup())))
                    .getLoaded();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new ExecutorException(
                    "Could not subclass " + type.getName() + " for lazy loading. Use fetchType=\"eager\" for it.", e);
        }
    }

    /** Gives an instance of a generated class its listener, and what to serialize in its place. */
    static void connect(Object instance, Consumer<String> listener, Supplier<Object> replacement) {
        try {
            set(instance, LISTENER, listener);
            set(instance, REPLACEMENT, replacement);
        } catch (ReflectiveOperationException e) {
            throw new ExecutorException(
                    "Could not prepare " + instance.getClass().getName() + " for lazy loading.", e);
        }
    }

    private static void set(Object instance, String name, Object value) throws ReflectiveOperationException {
        Field field = instance.getClass().getDeclaredField(name);
        field.setAccessible(true);
        field.set(instance, value);
    }

    /** Copied to the start of each generated method. */
    static final class Announce {
        private Announce() {}

        @Advice.OnMethodEnter
        static void enter(
                @Advice.FieldValue(LISTENER) @Nullable Consumer<String> listener, @Advice.Origin("#m") String method) {
            // The listener is null while the constructor runs.
            if (listener != null) {
                listener.accept(method);
            }
        }
    }
}
