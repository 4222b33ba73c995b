package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The size and emptiness of collections, maps, strings and arrays, which most tests ask for. Read without reflection. */
enum SizeCheck {
    SIZE,
    LENGTH,
    EMPTY;

    static @Nullable SizeCheck ofMethod(String name) {
        return switch (name) {
            case "size" -> SIZE;
            case "length" -> LENGTH;
            case "isEmpty" -> EMPTY;
            default -> null;
        };
    }

    /** Whether {@link #of} has an answer for every instance of a class. */
    boolean appliesTo(Class<?> type) {
        return type.isArray()
                || (type == String.class
                        ? this != SIZE
                        : this != LENGTH
                                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)));
    }

    Class<?> type() {
        return this == EMPTY ? Boolean.class : Integer.class;
    }

    /** Returns null for a value that has no such size. */
    @Nullable
    Object of(Object value) {
        if (value instanceof String text) {
            return this == SIZE ? null : fromCount(text.length());
        }
        if (this != LENGTH && value instanceof Collection<?> collection) {
            return this == SIZE ? (Object) collection.size() : (Object) collection.isEmpty();
        }
        if (this != LENGTH && value instanceof Map<?, ?> map) {
            return this == SIZE ? (Object) map.size() : (Object) map.isEmpty();
        }
        return value.getClass().isArray() ? fromCount(Array.getLength(value)) : null;
    }

    private Object fromCount(int count) {
        return this == EMPTY ? (Object) (count == 0) : (Object) count;
    }
}
