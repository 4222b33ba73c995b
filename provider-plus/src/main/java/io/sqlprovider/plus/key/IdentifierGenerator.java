package io.sqlprovider.plus.key;

import org.jspecify.annotations.Nullable;

/** Gives the keys of the types {@code ASSIGN_ID} and {@code ASSIGN_UUID}. An implementation must be thread-safe. */
public interface IdentifierGenerator {
    /** Returns whether an entity whose key has this value gets a new one. By default it does for null and for empty text. */
    default boolean assignId(@Nullable Object idValue) {
        return idValue == null || (idValue instanceof CharSequence text && text.isEmpty());
    }

    /** Returns a new key. The entity is null if {@link IdWorker} asks without one. */
    Number nextId(@Nullable Object entity);

    /** Returns a new key as text. By default it is a random UUID without dashes. */
    default String nextUUID(@Nullable Object entity) {
        return IdWorker.get32UUID();
    }
}
