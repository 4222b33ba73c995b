package io.sqlprovider.internal.base.value;

import org.jspecify.annotations.Nullable;

/** What the engine may know about a built-in type handler. */
public interface BuiltInHandler {
    /**
     * The primitive type whose plain JDBC getter is all that this handler calls to read (for {@code int},
     * {@code getInt} and then {@code wasNull} if that gave zero), or null for any other handler.
     */
    default @Nullable Class<?> primitive() {
        return null;
    }

    /** The class of values that this handler only passes to {@link PlainValues#bind}'s setter, or null. */
    default @Nullable Class<?> plainClass() {
        return null;
    }

    /**
     * Whether a handler is ours, and so reads the same by index as by name. The test is by package, not by this
     * interface, because a user's subclass of a public handler may override only the method that reads by name.
     */
    static boolean isBuiltIn(Object handler) {
        return handler.getClass().getPackageName().equals("io.sqlprovider.type");
    }

    /** Returns {@link #primitive()} of any handler. */
    static @Nullable Class<?> primitiveOf(Object handler) {
        return handler instanceof BuiltInHandler builtIn ? builtIn.primitive() : null;
    }
}
