package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How one name is read from the instances of one class. */
sealed interface PropertyReader {
    @Nullable
    Object read(Object target);

    /** The property's type in {@code owner}, a use of the class that it was found in. */
    Type typeIn(Type owner);

    /** The method or field that is read, where there is one. */
    default @Nullable Member member() {
        return null;
    }

    /**
     * A map has its keys and five pseudo-properties. A bean has, in this order: its getters; its public methods
     * without parameters, in any case and with or without "get", "is" or "has"; and its fields.
     */
    static @Nullable PropertyReader find(Class<?> type, String name) {
        SizeCheck sizeCheck = SizeCheck.ofMethod(name);
        if (Map.class.isAssignableFrom(type)) {
            return sizeCheck != null && sizeCheck.appliesTo(type) ? new OfSizeCheck(sizeCheck) : new OfMap(name);
        }
        // A collection class of the application's may well have a getSize() that means something else.
        boolean standard =
                MethodLookup.isFromJdk(type) || List.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type);
        if (sizeCheck != null && sizeCheck.appliesTo(type) && (standard || type.isArray())) {
            return new OfSizeCheck(sizeCheck);
        }
        Accessor accessor =
                MethodLookup.isFromJdk(type) ? null : BeanType.of(type).getter(name);
        if (accessor != null && accessor.member() instanceof Method) {
            return new OfAccessor(accessor);
        }
        Method method = findMethod(type, name);
        if (method != null) {
            return new OfMethod(method);
        }
        if (accessor == null && !type.isArray()) {
            accessor = BeanType.of(type).getter(name);
        }
        return accessor == null ? null : new OfAccessor(accessor);
    }

    /** The names to suggest for a misspelt one. */
    static Set<String> names(Class<?> type) {
        Set<String> names = new TreeSet<>(BeanType.of(type).readableNames());
        if (type.isArray() || type == String.class) {
            names.add("length");
        } else if (Collection.class.isAssignableFrom(type)) {
            names.add("size");
        }
        return names;
    }

    private static @Nullable Method findMethod(Class<?> type, String name) {
        Set<String> methodNames = MethodLookup.publicNames(type);
        for (String prefix : List.of("get", "is", "", "has")) {
            for (String candidate : methodNames) {
                if (candidate.length() == prefix.length() + name.length()
                        && candidate.startsWith(prefix)
                        && candidate.regionMatches(true, prefix.length(), name, 0, name.length())) {
                    for (Executable overload : MethodLookup.named(type, candidate)) {
                        if (overload.getParameterCount() == 0) {
                            return (Method) overload;
                        }
                    }
                }
            }
        }
        return null;
    }

    record OfSizeCheck(SizeCheck sizeCheck) implements PropertyReader {
        @Override
        public @Nullable Object read(Object target) {
            return sizeCheck.of(target);
        }

        @Override
        public Type typeIn(Type owner) {
            return sizeCheck.type();
        }
    }

    record OfMap(String key) implements PropertyReader {
        @Override
        public @Nullable Object read(Object target) {
            Map<?, ?> map = (Map<?, ?>) target;
            return switch (key) {
                case "keys", "keySet" -> map.keySet();
                case "values" -> map.values();
                default -> map.get(key);
            };
        }

        @Override
        public Type typeIn(Type owner) {
            return switch (key) {
                case "keys", "keySet" -> Generics.parameterized(Set.class, Generics.argument(owner, Map.class, 0));
                case "values" -> Generics.parameterized(Collection.class, Generics.argument(owner, Map.class, 1));
                // Callers fill maps with whatever they like, whatever the declaration says.
                default -> Object.class;
            };
        }
    }

    record OfAccessor(Accessor accessor) implements PropertyReader {
        @Override
        public @Nullable Object read(Object target) {
            try {
                return accessor.get(target);
            } catch (ExecutorException e) {
                String getter = "the getter of '" + accessor.name() + "' in "
                        + target.getClass().getName();
                throw new ExpressionFailure(
                        getter + " threw " + ExpressionFailure.typeOf(e.getCause()) + ".", null, e.getCause());
            }
        }

        @Override
        public Type typeIn(Type owner) {
            return accessor.typeIn(owner);
        }

        @Override
        public Member member() {
            return accessor.member();
        }
    }

    record OfMethod(Method member) implements PropertyReader {
        @Override
        public @Nullable Object read(Object target) {
            return MethodLookup.invoke(member, target, new Object[0]);
        }

        @Override
        public Type typeIn(Type owner) {
            return Generics.resolve(member.getGenericReturnType(), owner);
        }
    }
}
