package io.sqlprovider.compat.reflection;

/** The only {@link ObjectWrapperFactory}. */
public final class DefaultObjectWrapperFactory implements ObjectWrapperFactory {
    /** Creates the factory. */
    public DefaultObjectWrapperFactory() {}
}
