package io.sqlprovider.internal.base.reflect;

import org.jspecify.annotations.Nullable;

/**
 * An {@code instanceof} for an interface that the value nearly never implements. Before Java 23, a failing test
 * searches all interfaces of the value's class each time, so this remembers the first class that failed. Thread-safe.
 */
public final class FastInstanceOf {
    private final Class<?> wanted;
    // Written once, so that threads do not contend for it.
    private @Nullable Class<?> failed;

    public FastInstanceOf(Class<?> wanted) {
        this.wanted = wanted;
    }

    public boolean passes(Object value) {
        if (value.getClass() == failed) {
            return false;
        }
        boolean passes = wanted.isInstance(value);
        if (!passes && failed == null) {
            failed = value.getClass();
        }
        return passes;
    }
}
