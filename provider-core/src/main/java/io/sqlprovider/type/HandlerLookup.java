package io.sqlprovider.type;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The rules that choose a handler, over one state of the registrations, with a memo of the answers. A new registration
 * replaces the whole object, so no answer is ever stale. Thread-safe.
 */
final class HandlerLookup {
    private static final int JDBC_TYPES = JdbcType.values().length;
    private static final Object NONE = new Object();

    private final TypeHandlerRegistry registry;
    private final Registrations registered;
    private final ConcurrentMap<Type, AtomicReferenceArray<Object>> chosen = new ConcurrentHashMap<>();
    private final ConcurrentMap<List<Type>, TypeHandler<?>> created = new ConcurrentHashMap<>();

    HandlerLookup(TypeHandlerRegistry registry, Registrations registered) {
        this.registry = registry;
        this.registered = registered;
    }

    Registrations registered() {
        return registered;
    }

    @Nullable
    TypeHandler<?> find(Type javaType, JdbcType jdbcType) {
        AtomicReferenceArray<Object> answers = chosen.get(javaType);
        if (answers == null) {
            answers = new AtomicReferenceArray<>(JDBC_TYPES);
            chosen.putIfAbsent(javaType, answers);
        }
        Object answer = answers.get(jdbcType.ordinal());
        if (answer == null) {
            answer = Objects.requireNonNullElse(choose(normalized(javaType), jdbcType), NONE);
            answers.set(jdbcType.ordinal(), answer);
        }
        return answer == NONE ? null : (TypeHandler<?>) answer;
    }

    @Nullable
    TypeHandler<?> find(JdbcType jdbcType) {
        TypeHandler<?> own = registered.byJdbcType().get(jdbcType);
        return own != null ? own : builtIn(BuiltIns.forJdbcType(jdbcType));
    }

    /** Returns a handler of the class that a mapper names: one that was registered if it fits, or else a new one. */
    TypeHandler<?> named(Class<?> handlerClass, @Nullable Type javaType, JdbcType jdbcType) {
        Type type = javaType == null ? null : normalized(javaType);
        TypeHandler<?> instance = registered.byClass().get(handlerClass);
        if (instance == null) {
            return shared(handlerClass, type);
        }
        if (type == null) {
            return instance;
        }
        Map<JdbcType, TypeHandler<?>> own = registered.fixed().getOrDefault(type, Map.of());
        for (TypeHandler<?> candidate : Arrays.asList(own.get(jdbcType), own.get(JdbcType.UNDEFINED))) {
            if (candidate != null && candidate.getClass() == handlerClass) {
                return candidate;
            }
        }
        return isForAnotherType(instance, type) ? shared(handlerClass, type) : instance;
    }

    /** An instance of a generic handler that was made for one type would read a column as that type, whatever is asked. */
    private boolean isForAnotherType(TypeHandler<?> instance, Type type) {
        if (!HandlerClasses.isGeneric(instance.getClass())) {
            return false;
        }
        boolean bound = BuiltInHandler.isBuiltIn(instance);
        for (var entry : registered.fixed().entrySet()) {
            if (entry.getValue().containsValue(instance)) {
                if (entry.getKey().equals(type)) {
                    return false;
                }
                bound |= entry.getKey() != Object.class;
            }
        }
        return bound;
    }

    TypeHandler<?> create(Class<?> handlerClass, @Nullable Type javaType) {
        HandlerClasses.check(handlerClass);
        if (handlerClass == UnknownTypeHandler.class) {
            return new UnknownTypeHandler(registry);
        }
        if (handlerClass == JsonTypeHandler.class) {
            return new JsonTypeHandler<>(javaType == null ? Object.class : javaType, registered.jsonMapper());
        }
        if (handlerClass == ArrayTypeHandler.class && javaType != null) {
            Class<?> raw = Generics.raw(javaType);
            if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
                return new ArrayTypeHandler(raw, Generics.raw(Generics.element(javaType)));
            }
        }
        return HandlerClasses.instantiate(handlerClass, javaType);
    }

    private @Nullable TypeHandler<?> choose(Type type, JdbcType jdbcType) {
        if (type == Object.class) {
            // Object means "not known yet". A handler that is merely the only one for it must not claim every such
            // value.
            Map<JdbcType, TypeHandler<?>> own = registered.fixed().getOrDefault(type, Map.of());
            return own.getOrDefault(jdbcType, own.get(JdbcType.UNDEFINED));
        }
        TypeHandler<?> fixed = fixed(type, jdbcType);
        if (fixed != null) {
            return fixed;
        }
        Class<?> raw = Generics.raw(type);
        Class<?> generic = generic(type, jdbcType);
        if (generic != null) {
            return shared(generic, type);
        }
        if (Enum.class.isAssignableFrom(raw)) {
            return shared(registered.handlerOfEnum(raw), raw);
        }
        // MyBatis has neither of these, so applications bring their own, and any of those comes first.
        if (raw == UUID.class) {
            return builtIn(UuidTypeHandler.class);
        }
        return raw.isArray() && jdbcType == JdbcType.ARRAY ? shared(ArrayTypeHandler.class, raw) : null;
    }

    /** Looks at the type, its erasure and then its superclasses, and stops at the first that has any handler. */
    private @Nullable TypeHandler<?> fixed(Type type, JdbcType jdbcType) {
        for (Type next = type; next != null && next != Object.class; next = wider(next)) {
            Map<JdbcType, TypeHandler<?>> own = registered.fixed().getOrDefault(next, Map.of());
            if (next instanceof Class<?> plain && BuiltIns.forJavaType(plain) != null) {
                TypeHandler<?> handler =
                        own.containsKey(jdbcType) ? own.get(jdbcType) : builtIn(BuiltIns.forPair(plain, jdbcType));
                handler = handler != null ? handler : own.get(JdbcType.UNDEFINED);
                return handler != null ? handler : builtIn(BuiltIns.forJavaType(plain));
            }
            if (!own.isEmpty()) {
                return pick(own, jdbcType);
            }
        }
        return null;
    }

    private static @Nullable Type wider(Type type) {
        if (type instanceof Class<?> plain) {
            return plain.isEnum() ? null : plain.getSuperclass();
        }
        return Generics.raw(type);
    }

    /** Of the generic handlers that accept the type, takes the one registered for the closest type, and then the latest. */
    private @Nullable Class<?> generic(Type type, JdbcType jdbcType) {
        Class<?> best = null;
        Class<?> bestFor = Object.class;
        for (var entry : registered.generic().entrySet()) {
            Class<?> accepted = Generics.raw(entry.getKey());
            boolean accepts = accepted.isAssignableFrom(Generics.raw(type))
                    && (entry.getKey() instanceof Class<?> || type instanceof ParameterizedType);
            Class<?> candidate = accepts ? pick(entry.getValue(), jdbcType) : null;
            if (candidate != null && entry.getKey().equals(type)) {
                return candidate;
            }
            if (candidate != null && (best == null || accepted == bestFor || !accepted.isAssignableFrom(bestFor))) {
                best = candidate;
                bestFor = accepted;
            }
        }
        return best;
    }

    /** Takes the entry for the SQL type, or the default, or else the only handler class there is. */
    private static <V> @Nullable V pick(Map<JdbcType, V> entries, JdbcType jdbcType) {
        V entry = entries.getOrDefault(jdbcType, entries.get(JdbcType.UNDEFINED));
        if (entry != null) {
            return entry;
        }
        V sole = null;
        for (V candidate : entries.values()) {
            if (sole != null && classOf(sole) != classOf(candidate)) {
                return null;
            }
            sole = sole == null ? candidate : sole;
        }
        return sole;
    }

    private static Class<?> classOf(Object entry) {
        return entry instanceof Class<?> handlerClass ? handlerClass : entry.getClass();
    }

    private @Nullable TypeHandler<?> builtIn(@Nullable Class<?> handlerClass) {
        return handlerClass == null ? null : shared(handlerClass, null);
    }

    /** Not {@code computeIfAbsent}: a user's constructor may itself ask the registry. */
    private TypeHandler<?> shared(Class<?> handlerClass, @Nullable Type javaType) {
        List<Type> key = javaType == null ? List.of(handlerClass) : List.of(handlerClass, javaType);
        TypeHandler<?> handler = created.get(key);
        if (handler == null) {
            TypeHandler<?> fresh = create(handlerClass, javaType);
            handler = Objects.requireNonNullElse(created.putIfAbsent(key, fresh), fresh);
        }
        return handler;
    }

    /** An enum constant with a body has a class of its own, but must be stored like the enum's other constants. */
    private static Type normalized(Type type) {
        if (type instanceof ParameterizedType || type instanceof GenericArrayType) {
            return type;
        }
        Class<?> raw = Generics.raw(type);
        Class<?> parent = raw.getSuperclass();
        return parent != null && parent.isEnum() ? parent : raw;
    }
}
