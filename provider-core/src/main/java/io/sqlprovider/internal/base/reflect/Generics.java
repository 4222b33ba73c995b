package io.sqlprovider.internal.base.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves and inspects generic types. The types it makes equal the JDK's own, so both serve as map keys. */
public final class Generics {
    private Generics() {}

    /** Returns the erasure of a type. */
    public static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        }
        if (type instanceof ParameterizedType parameterized) {
            return raw(parameterized.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return raw(((TypeVariable<?>) type).getBounds()[0]);
    }

    /** Returns the wrapper of a primitive class, and any other class as it is. */
    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    public static ParameterizedType parameterized(Class<?> raw, Type... arguments) {
        return new Parameterized(raw, List.of(arguments), raw.getDeclaringClass());
    }

    /**
     * Resolves a member's type as seen from {@code owner}, a subtype of the class that declares the member. A variable
     * that {@code owner} leaves open becomes its erasure, and a wildcard its upper bound.
     */
    public static Type resolve(Type type, Type owner) {
        if (type instanceof TypeVariable<?> variable) {
            if (variable.getGenericDeclaration() instanceof Class<?> declaring) {
                return argument(
                        owner, declaring, List.of(declaring.getTypeParameters()).indexOf(variable));
            }
            Type bound = variable.getBounds()[0];
            return bound instanceof TypeVariable<?> ? resolve(bound, owner) : raw(bound);
        }
        if (type instanceof ParameterizedType parameterized) {
            List<Type> arguments = Arrays.stream(parameterized.getActualTypeArguments())
                    .map(argument -> resolve(argument, owner))
                    .toList();
            return new Parameterized(raw(parameterized), arguments, parameterized.getOwnerType());
        }
        if (type instanceof GenericArrayType array) {
            return raw(resolve(array.getGenericComponentType(), owner)).arrayType();
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], owner);
        }
        return type;
    }

    /**
     * Returns what {@code type} passes as the type argument at {@code index} of its supertype {@code generic}, or that
     * parameter's erasure when it passes nothing.
     */
    public static Type argument(Type type, Class<?> generic, int index) {
        Class<?> raw = raw(type);
        if (raw == generic && type instanceof ParameterizedType parameterized) {
            Type argument = parameterized.getActualTypeArguments()[index];
            return argument instanceof WildcardType || argument instanceof TypeVariable<?> ? raw(argument) : argument;
        }
        if (raw != generic) {
            List<Type> supertypes = new ArrayList<>(List.of(raw.getGenericInterfaces()));
            if (raw.getGenericSuperclass() != null) {
                supertypes.add(0, raw.getGenericSuperclass());
            }
            for (Type supertype : supertypes) {
                if (generic.isAssignableFrom(raw(supertype))) {
                    return argument(resolve(supertype, type), generic, index);
                }
            }
        }
        return raw(generic.getTypeParameters()[index]);
    }

    /** Returns the element type of an array or an {@code Iterable}, and {@code Object} for any other type. */
    public static Type element(Type type) {
        Class<?> raw = raw(type);
        return raw.isArray() ? raw.getComponentType() : argument(type, Iterable.class, 0);
    }

    private record Parameterized(
            Class<?> raw, List<Type> arguments, @Nullable Type owner) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(Type[]::new);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return owner;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ParameterizedType that
                    && raw.equals(that.getRawType())
                    && Objects.equals(owner, that.getOwnerType())
                    && Arrays.equals(getActualTypeArguments(), that.getActualTypeArguments());
        }

        @Override
        public int hashCode() {
            return arguments.hashCode() ^ Objects.hashCode(owner) ^ raw.hashCode();
        }

        @Override
        public String toString() {
            return arguments.stream()
                    .map(Type::getTypeName)
                    .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
        }
    }
}
