package io.sqlprovider.compat.reflection;

import io.sqlprovider.session.Configuration;

/**
 * An argument of {@link MetaObject#forObject} that has no effect. It is sealed, because an implementation of your own would
 * never be called.
 */
public sealed interface ReflectorFactory permits DefaultReflectorFactory {
    /** Returns the factory of a configuration, which is the same for all. */
    static ReflectorFactory of(Configuration configuration) {
        return SystemMetaObject.DEFAULT_REFLECTOR_FACTORY;
    }
}
