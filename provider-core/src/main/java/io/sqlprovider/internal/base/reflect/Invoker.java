package io.sqlprovider.internal.base.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Calls a method handle that takes two objects and returns one, such as a getter, a setter or a provider. Thread-safe.
 *
 * <p>The JVM takes three indirect jumps to call a handle that it finds in a field, and none for a handle that is a
 * constant. So a handle that is used heavily gets a class of its own, whose constant it is.
 */
public final class Invoker {

    private static final MethodType TYPE = MethodType.methodType(Object.class, Object.class, Object.class);

    /** Defining a class takes about as long as it saves on some thousands of calls. */
    private static final int HEAVY_USE = 2000;

    private final MethodHandle handle;

    // Races on these two only delay or repeat the definition. The code has no state to publish.
    private @Nullable Code code;
    private int calls;

    /** The handle must have two parameters. If it returns nothing, a call returns null. */
    public Invoker(MethodHandle handle) {
        this.handle = handle.asType(TYPE);
    }

    /** Returns what the handle returns, and throws what it throws. */
    public @Nullable Object call(@Nullable Object first, @Nullable Object second) throws Throwable {
        Code own = code;
        return own != null ? own.call(first, second) : callThroughField(first, second);
    }

    private @Nullable Object callThroughField(@Nullable Object first, @Nullable Object second) throws Throwable {
        if (calls < HEAVY_USE && ++calls == HEAVY_USE) {
            defineCode();
        }
        return (Object) handle.invokeExact(first, second);
    }

    private void defineCode() {
        try (InputStream template = Invoker.class.getResourceAsStream("Invoker$Template.class")) {
            // A native image has no class files, and compiles no handle.
            if (template != null) {
                code = (Code) MethodHandles.lookup()
                        .defineHiddenClassWithClassData(template.readAllBytes(), handle, true)
                        .lookupClass()
                        .getDeclaredConstructor()
                        .newInstance();
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
            // Some runtimes cannot define classes. The handle gives the same results.
            LoggerFactory.getLogger(Invoker.class).debug("A method handle gets no class of its own.", e);
        }
    }

    /** It is no interface, because a call site with many targets dispatches faster through a class. */
    abstract static class Code {

        abstract @Nullable Object call(@Nullable Object first, @Nullable Object second) throws Throwable;
    }

    /** Is never loaded as it is. Each copy of its class file is defined with another handle as its class data. */
    static final class Template extends Code {

        private static final MethodHandle HANDLE;

        static {
            try {
                HANDLE =
                        MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("A class has no access to its own class data", e);
            }
        }

        @Override
        @Nullable
        Object call(@Nullable Object first, @Nullable Object second) throws Throwable {
            return (Object) HANDLE.invokeExact(first, second);
        }
    }
}
