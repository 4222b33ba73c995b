package io.sqlprovider.compat.reflection;

import io.sqlprovider.session.Configuration;

/**
 * An argument of {@link MetaObject#forObject} that has no effect. It is sealed, because an implementation of your own would
 * never be called.
 */
public sealed interface ObjectWrapperFactory permits DefaultObjectWrapperFactory {
    /** Returns the factory of a configuration, which is the same for all. */
    static ObjectWrapperFactory of(Configuration configuration) {
        return SystemMetaObject.DEFAULT_OBJECT_WRAPPER_FACTORY;
    }
}
