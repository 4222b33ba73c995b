package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.Members;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the methods and constructors that an expression can call, whatever their visibility, and calls them. */
final class MethodLookup {
    /** The name under which constructors are found. No method can have it. */
    static final String CONSTRUCTOR = "<init>";

    // The overloads by name, for each class. Only names that exist are kept, so users' input cannot make this grow.
    private static final ClassValue<Map<String, List<Executable>>> BY_NAME = new ClassValue<>() {
        @Override
        protected Map<String, List<Executable>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private MethodLookup() {}

    /** Returns the overloads of a name, static or not, in an order that is the same on every JVM. */
    static List<Executable> named(Class<?> type, String name) {
        Map<String, List<Executable>> known = BY_NAME.get(type);
        List<Executable> found = known.get(name);
        if (found == null) {
            found = name.equals(CONSTRUCTOR) ? constructors(type) : methods(type, name);
            if (!found.isEmpty()) {
                known.put(name, found);
            }
        }
        return found;
    }

    static Set<String> publicNames(Class<?> type) {
        Set<String> names = new TreeSet<>();
        for (Method method : type.getMethods()) {
            names.add(method.getName());
        }
        return names;
    }

    static boolean isStatic(Executable executable) {
        return executable instanceof Constructor<?> || Modifier.isStatic(executable.getModifiers());
    }

    static boolean isFromJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    static @Nullable Object invoke(Executable executable, @Nullable Object target, @Nullable Object[] arguments) {
        try {
            return executable instanceof Method method
                    ? method.invoke(target, arguments)
                    : ((Constructor<?>) executable).newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof VirtualMachineError error) {
                throw error;
            }
            throw new ExpressionFailure(
                    describe(executable) + " threw " + ExpressionFailure.typeOf(e.getCause()) + ".",
                    null,
                    e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new ExpressionFailure(describe(executable) + " cannot be called.", null, e);
        }
    }

    static String describe(Executable executable) {
        String owner = executable.getDeclaringClass().getName();
        return executable instanceof Method ? owner + "." + executable.getName() + "()" : "new " + owner + "()";
    }

    private static List<Executable> constructors(Class<?> type) {
        Map<String, Executable> bySignature = new TreeMap<>();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (!constructor.isSynthetic() && Members.tryOpen(constructor)) {
                bySignature.put(Arrays.toString(constructor.getParameterTypes()), constructor);
            }
        }
        return List.copyOf(bySignature.values());
    }

    private static List<Executable> methods(Class<?> type, String name) {
        List<Method> candidates = new ArrayList<>(Arrays.asList(type.getMethods()));
        for (Class<?> c = type; c != null && !isFromJdk(c); c = c.getSuperclass()) {
            Collections.addAll(candidates, c.getDeclaredMethods());
        }
        if (type.isInterface()) {
            Collections.addAll(candidates, Object.class.getMethods());
        }
        List<Method> overloads = new ArrayList<>();
        for (Method candidate : candidates) {
            if (candidate.getName().equals(name)) {
                overloads.add(candidate);
            }
        }
        Map<String, Executable> bySignature = new TreeMap<>();
        for (Method method : overloads) {
            Method callable = isBridgeTo(method, overloads) ? null : Members.callable(method);
            if (callable != null) {
                bySignature.putIfAbsent(Arrays.toString(method.getParameterTypes()), callable);
            }
        }
        return List.copyOf(bySignature.values());
    }

    /**
     * Whether a method is a bridge to one of the overloads. Other bridges must be kept: through them a public class
     * offers the methods of a package-private superclass.
     */
    private static boolean isBridgeTo(Method method, List<Method> overloads) {
        if (method.isBridge()) {
            for (Method other : overloads) {
                if (!other.isBridge() && Overloads.isAsSpecific(other, method)) {
                    return true;
                }
            }
        }
        return false;
    }
}
