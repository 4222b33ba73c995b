package io.sqlprovider.type;

import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an application has registered. Immutable: each method named {@code with...} gives a changed copy. Among the keys
 * of SQL types, {@code UNDEFINED} stands for all others.
 *
 * @param fixed handlers for exactly one Java type, and for its subclasses
 * @param generic classes to instantiate for whatever is assignable to a Java type, in the order of registration
 * @param byJdbcType handlers for columns whose Java type is open
 * @param byClass every instance, for a mapper that names its class
 * @param chosenEnums for each handler class, the enums that it takes before {@code enumHandler}
 */
record Registrations(
        Map<Type, Map<JdbcType, TypeHandler<?>>> fixed,
        Map<Type, Map<JdbcType, Class<?>>> generic,
        Map<JdbcType, TypeHandler<?>> byJdbcType,
        Map<Class<?>, TypeHandler<?>> byClass,
        Class<?> enumHandler,
        Map<Class<?>, Predicate<Class<?>>> chosenEnums,
        @Nullable Object jsonMapper) {

    static Registrations none() {
        return new Registrations(Map.of(), Map.of(), Map.of(), Map.of(), EnumTypeHandler.class, Map.of(), null);
    }

    Registrations withFixed(Type javaType, JdbcType jdbcType, TypeHandler<?> handler) {
        var changed = plus(fixed, javaType, jdbcType, handler);
        if (javaType instanceof ParameterizedType) {
            // A value's class has no type arguments, so the handler must answer for the raw type too.
            Class<?> raw = Generics.raw(javaType);
            TypeHandler<?> rival = fixed.getOrDefault(raw, Map.of()).get(jdbcType);
            TypeHandler<?> replaced = fixed.getOrDefault(javaType, Map.of()).get(jdbcType);
            changed = plus(
                    changed,
                    raw,
                    jdbcType,
                    rival == null || rival == handler || rival == replaced ? handler : ambiguous(raw, rival, handler));
        }
        return new Registrations(
                changed,
                generic,
                byJdbcType,
                plus(byClass, handler.getClass(), handler),
                enumHandler,
                chosenEnums,
                jsonMapper);
    }

    Registrations withGeneric(Type javaType, JdbcType jdbcType, Class<?> handlerClass) {
        return new Registrations(
                fixed,
                plus(generic, javaType, jdbcType, handlerClass),
                byJdbcType,
                byClass,
                enumHandler,
                chosenEnums,
                jsonMapper);
    }

    Registrations withJdbcType(JdbcType jdbcType, TypeHandler<?> handler) {
        return new Registrations(
                fixed,
                generic,
                plus(byJdbcType, jdbcType, handler),
                plus(byClass, handler.getClass(), handler),
                enumHandler,
                chosenEnums,
                jsonMapper);
    }

    Registrations withInstance(TypeHandler<?> handler) {
        return new Registrations(
                fixed,
                generic,
                byJdbcType,
                plus(byClass, handler.getClass(), handler),
                enumHandler,
                chosenEnums,
                jsonMapper);
    }

    Registrations withEnumHandler(Class<?> handlerClass) {
        return new Registrations(fixed, generic, byJdbcType, byClass, handlerClass, chosenEnums, jsonMapper);
    }

    Registrations withChosenEnums(Class<?> handlerClass, Predicate<Class<?>> enums) {
        return new Registrations(
                fixed, generic, byJdbcType, byClass, enumHandler, plus(chosenEnums, handlerClass, enums), jsonMapper);
    }

    Class<?> handlerOfEnum(Class<?> type) {
        return chosenEnums.entrySet().stream()
                .filter(entry -> entry.getValue().test(type))
                .<Class<?>>map(Map.Entry::getKey)
                .findFirst()
                .orElse(enumHandler);
    }

    Registrations withJsonMapper(Object mapper) {
        return new Registrations(fixed, generic, byJdbcType, byClass, enumHandler, chosenEnums, mapper);
    }

    private static TypeHandler<?> ambiguous(Class<?> raw, TypeHandler<?> rival, TypeHandler<?> handler) {
        return rival instanceof AmbiguousTypeHandler
                ? rival
                : new AmbiguousTypeHandler(raw, rival.getClass(), handler.getClass());
    }

    private static <V> Map<Type, Map<JdbcType, V>> plus(
            Map<Type, Map<JdbcType, V>> map, Type javaType, JdbcType jdbcType, V value) {
        return plus(map, javaType, plus(map.getOrDefault(javaType, Map.of()), jdbcType, value));
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }
}
