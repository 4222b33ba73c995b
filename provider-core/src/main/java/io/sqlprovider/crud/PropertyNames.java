package io.sqlprovider.crud;

import io.sqlprovider.internal.base.reflect.MethodReference;

/** Finds the property that a method reference names. */
final class PropertyNames {
    private PropertyNames() {}

    static String of(Fn<?, ?> getter) {
        return MethodReference.of(getter).property();
    }
}
