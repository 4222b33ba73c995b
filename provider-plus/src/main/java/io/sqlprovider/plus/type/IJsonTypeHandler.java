package io.sqlprovider.plus.type;

import org.jspecify.annotations.Nullable;

/**
 * Converts between an object and JSON text.
 *
 * @param <T> the object's type
 */
public interface IJsonTypeHandler<T> {
    /** Reads text that is not blank. */
    @Nullable
    T parse(String json);

    /** Writes an object that is not null. */
    String toJson(T obj);
}
