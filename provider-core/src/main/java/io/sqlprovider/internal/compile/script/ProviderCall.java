package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import io.sqlprovider.internal.base.reflect.Invoker;
import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.registry.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls one provider method. Thread-safe. */
public final class ProviderCall {

    private final Class<?> type;
    private final Method method;
    private final Supplier<ProviderArguments> parameters;
    private final Function<Class<?>, @Nullable Supplier<Object>> beans;
    // Made on the first call, since beans do not exist while the factory is built, and method handles slow down
    // start-up.
    private volatile @Nullable Target target;

    public ProviderCall(SqlDefinition.Provider provider, @Nullable MethodSignature mapperMethod, Settings settings) {
        this.type = provider.type();
        this.method = provider.method();
        this.parameters = () -> new ProviderArguments(provider, mapperMethod, settings);
        this.beans = settings.registered().providerBeans();
    }

    CharSequence write(@Nullable Object parameter) {
        CharSequence text = writeOrNull(parameter);
        if (text == null) {
            throw new BuilderException(this + " returned null. It must return SQL.");
        }
        return text;
    }

    /** Returns whatever the provider returns. What it throws becomes the cause of a {@link BuilderException}. */
    public @Nullable CharSequence writeOrNull(@Nullable Object parameter) {
        Target known = target;
        if (known == null) {
            known = link();
            target = known;
        }
        @Nullable Object[] values = known.arguments.from(parameter);
        Object instance = known.instances == null ? null : known.instances.get();
        try {
            return (CharSequence) known.invoker.call(instance, values);
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            String mismatch = known.arguments.mismatch(values);
            throw new BuilderException(
                    this + " "
                            + (mismatch != null
                                    ? mismatch
                                    : "threw " + e.getClass().getName() + ". Its message is in the cause."),
                    e);
        }
    }

    private Target link() {
        MethodHandle handle = Members.handle(method).asSpreader(Object[].class, method.getParameterCount());
        if (Modifier.isStatic(method.getModifiers())) {
            return new Target(
                    new Invoker(MethodHandles.dropArguments(handle, 0, Object.class)), parameters.get(), null);
        }
        Supplier<Object> bean = beans.apply(type);
        return new Target(new Invoker(handle), parameters.get(), bean != null ? bean : ownInstances());
    }

    private Supplier<Object> ownInstances() {
        Object singleton = KotlinClasses.singleton(type);
        return singleton != null ? () -> singleton : freshInstances();
    }

    /** Each call gets its own instance, so a provider may keep state in its fields. */
    private Supplier<Object> freshInstances() {
        MethodHandle constructor;
        try {
            constructor = Members.handle(type.getDeclaredConstructor()).asType(MethodType.methodType(Object.class));
        } catch (NoSuchMethodException e) {
            throw new BuilderException(
                    this + " is not static, and its class is no bean and has no constructor that takes nothing.", e);
        }
        return () -> {
            try {
                return (Object) constructor.invokeExact();
            } catch (VirtualMachineError e) {
                throw e;
            } catch (Throwable e) {
                throw new BuilderException(
                        this + " could not be created: its constructor threw "
                                + e.getClass().getName() + ".",
                        e);
            }
        };
    }

    @Override
    public String toString() {
        return "Provider " + type.getName() + "#" + method.getName();
    }

    /** How to call the method. {@code instances} is null for a static method. */
    private record Target(
            Invoker invoker,
            ProviderArguments arguments,
            @Nullable Supplier<Object> instances) {}
}
