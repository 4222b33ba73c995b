package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks and instantiates the classes of type handlers. */
final class HandlerClasses {
    private HandlerClasses() {}

    static void check(Class<?> handlerClass) {
        if (!TypeHandler.class.isAssignableFrom(handlerClass)) {
            throw new TypeException(handlerClass.getName() + " is used as a type handler, but does not implement "
                    + TypeHandler.class.getName() + ".");
        }
    }

    /** Whether the class is instantiated for each Java type, which it says with a constructor that takes the type. */
    static boolean isGeneric(Class<?> handlerClass) {
        return typedConstructor(handlerClass) != null;
    }

    /** The Java types that a class declares that it handles: those of its annotation, or else its type argument. */
    static List<Type> javaTypes(Class<?> handlerClass) {
        MappedTypes mapped = handlerClass.getAnnotation(MappedTypes.class);
        return mapped != null && mapped.value().length > 0
                ? List.<Type>of(mapped.value())
                : List.of(Generics.argument(handlerClass, TypeHandler.class, 0));
    }

    /** Whether a class names no Java type, so that nothing tells what one of its instances was made for. */
    static boolean leavesTypeOpen(Class<?> handlerClass) {
        if (handlerClass.isAnnotationPresent(MappedTypes.class) || handlerClass.getTypeParameters().length == 0) {
            return false;
        }
        // Pass a marker for each of the class's own type parameters, and see whether it arrives.
        Type[] markers = new Type[handlerClass.getTypeParameters().length];
        Arrays.fill(markers, Void.class);
        return Generics.argument(Generics.parameterized(handlerClass, markers), TypeHandler.class, 0) == Void.class;
    }

    /** The SQL types that a class declares that it handles. {@code UNDEFINED} stands for all others. */
    static List<JdbcType> jdbcTypes(Class<?> handlerClass) {
        MappedJdbcTypes mapped = handlerClass.getAnnotation(MappedJdbcTypes.class);
        List<JdbcType> types = new ArrayList<>(mapped == null ? List.of() : List.of(mapped.value()));
        if (mapped == null || mapped.includeNullJdbcType()) {
            types.add(JdbcType.UNDEFINED);
        }
        return types;
    }

    static TypeHandler<?> instantiate(Class<?> handlerClass, @Nullable Type javaType) {
        Constructor<?> typed = typedConstructor(handlerClass);
        if (typed != null && javaType != null) {
            if (typed.getParameterTypes()[0] == Type.class) {
                return call(typed, javaType);
            }
            TypeHandler<?> handler = call(typed, Generics.raw(javaType));
            if (handler instanceof BaseTypeHandler<?> base) {
                base.createdFor(javaType);
            }
            return handler;
        }
        try {
            return call(handlerClass.getDeclaredConstructor());
        } catch (NoSuchMethodException e) {
            if (typed != null && handlerClass.getPackage() == TypeHandler.class.getPackage()) {
                return call(typed, Object.class);
            }
            throw new TypeException(
                    typed != null
                            ? "The type handler " + handlerClass.getName()
                                    + " needs a Java type, and none is known here. Add javaType."
                            : "The type handler " + handlerClass.getName()
                                    + " needs a constructor that takes nothing, a Class or a Type. Add one, or register an instance.",
                    e);
        }
    }

    /** Only a public one counts, as on MyBatis: a handler may keep another for its subclasses. */
    private static @Nullable Constructor<?> typedConstructor(Class<?> handlerClass) {
        Constructor<?> found = null;
        for (Constructor<?> constructor : handlerClass.getConstructors()) {
            Class<?> parameter =
                    constructor.getParameterCount() == 1 ? constructor.getParameterTypes()[0] : null;
            if (parameter == Type.class || (parameter == Class.class && found == null)) {
                found = constructor;
            }
        }
        return found;
    }

    private static TypeHandler<?> call(Constructor<?> constructor, Object... arguments) {
        try {
            constructor.trySetAccessible();
            return (TypeHandler<?>) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof TypeException explained) {
                throw explained;
            }
            String forType = arguments.length == 0 ? "" : " for " + ((Type) arguments[0]).getTypeName();
            throw new TypeException(
                    "Could not create the type handler " + constructor.getName() + forType + ".",
                    e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }
}
