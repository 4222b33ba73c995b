package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names a property by a reference to its getter, such as {@code User::getName}.
 *
 * @param <T> the entity
 * @param <R> the type of the property
 */
@FunctionalInterface
public interface SFunction<T, R extends @Nullable Object> extends Function<T, R>, Serializable {}
