package io.sqlprovider.compat.reflection;

/** The only {@link ReflectorFactory}. */
public final class DefaultReflectorFactory implements ReflectorFactory {
    /** Creates the factory. */
    public DefaultReflectorFactory() {}
}
