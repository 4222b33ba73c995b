package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.MethodBodies;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.session.ResultHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The methods of a mapper interface that call a statement, inherited ones included. */
final class MapperMethods {
    private final Class<?> type;
    // Sorted, because reflection's order changes from run to run and that of messages should not.
    private final Map<String, List<Method>> byName = new TreeMap<>();

    MapperMethods(Class<?> type) {
        this.type = type;
        try {
            for (Method method : type.getMethods()) {
                if (MethodBodies.isMissing(type, method) && !method.isBridge()) {
                    byName.computeIfAbsent(method.getName(), name -> new ArrayList<>(1))
                            .add(method);
                }
            }
        } catch (NoClassDefFoundError missing) {
            throw new BuilderException(
                    type.getName() + ": A method uses a class that cannot be loaded: " + missing.getMessage(), missing);
        }
    }

    Class<?> type() {
        return type;
    }

    List<Method> all() {
        List<Method> all = new ArrayList<>();
        byName.values().forEach(all::addAll);
        return all;
    }

    /** The methods that call the statement of this full id. */
    List<Method> calling(String id) {
        return byName.getOrDefault(id.substring(type.getName().length() + 1), List.of());
    }

    /** The declared type of the parameter object that a method passes. */
    static Type parameterType(@Nullable MethodSignature method) {
        return method != null && method.isLone() ? method.arguments().get(0).type() : Object.class;
    }

    /** The type to read a method's rows as, or null when only its result handler knows. */
    static @Nullable Type resultType(MethodSignature method) {
        Type type = method.resultType();
        if (type != void.class && type != Void.class) {
            return type;
        }
        for (Class<?> parameter : method.method().getParameterTypes()) {
            if (ResultHandler.class.isAssignableFrom(parameter)) {
                return null;
            }
        }
        // A select that is run for its effect, such as taking a lock, still gives a row.
        return Object.class;
    }
}
