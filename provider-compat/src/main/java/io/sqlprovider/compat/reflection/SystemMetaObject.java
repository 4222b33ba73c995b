package io.sqlprovider.compat.reflection;

import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.ObjectFactory;
import org.jspecify.annotations.Nullable;

/** Makes a {@link MetaObject} with the default factories. */
public final class SystemMetaObject {
    /** Creates the objects that are missing along a path that is written. */
    public static final ObjectFactory DEFAULT_OBJECT_FACTORY = new DefaultObjectFactory();

    /** An argument for {@link MetaObject#forObject}. */
    public static final ObjectWrapperFactory DEFAULT_OBJECT_WRAPPER_FACTORY = new DefaultObjectWrapperFactory();

    static final ReflectorFactory DEFAULT_REFLECTOR_FACTORY = new DefaultReflectorFactory();

    /** Stands for null, and has no properties. */
    public static final MetaObject NULL_META_OBJECT = forObject(new NullObject());

    private SystemMetaObject() {}

    /** Returns the properties of an object, or {@link #NULL_META_OBJECT} for null. */
    public static MetaObject forObject(@Nullable Object object) {
        return MetaObject.forObject(
                object, DEFAULT_OBJECT_FACTORY, DEFAULT_OBJECT_WRAPPER_FACTORY, DEFAULT_REFLECTOR_FACTORY);
    }

    private static final class NullObject {}
}
