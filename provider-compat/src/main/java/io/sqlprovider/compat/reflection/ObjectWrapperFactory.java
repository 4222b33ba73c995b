package io.sqlprovider.compat.reflection;

/**
 * An argument of {@link MetaObject#forObject} that has no effect. It is sealed, because an implementation of your own would
 * never be called.
 */
public sealed interface ObjectWrapperFactory permits DefaultObjectWrapperFactory {}
