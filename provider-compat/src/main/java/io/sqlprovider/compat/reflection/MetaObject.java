package io.sqlprovider.compat.reflection;

import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.ObjectFactory;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes an object's properties by path.
 *
 * <pre>{@code
 * MetaObject order = SystemMetaObject.forObject(parameter);
 * if (order.hasSetter("lines[0].price")) {
 *     order.setValue("lines[0].price", price);
 * }
 * }</pre>
 *
 * A property is a getter or setter of any visibility, a field where there is no such method, or a map's entry. The
 * property {@code h} of a JDK proxy is its invocation handler. An instance is as thread-safe as its object.
 */
public final class MetaObject {
    private final Object object;
    private final ObjectFactory objectFactory;
    private final ObjectWrapperFactory objectWrapperFactory;
    private final ReflectorFactory reflectorFactory;

    private MetaObject(
            Object object,
            ObjectFactory objectFactory,
            ObjectWrapperFactory objectWrapperFactory,
            ReflectorFactory reflectorFactory) {
        this.object = object;
        this.objectFactory = objectFactory;
        this.objectWrapperFactory = objectWrapperFactory;
        this.reflectorFactory = reflectorFactory;
    }

    /** Returns the properties of an object, or {@link SystemMetaObject#NULL_META_OBJECT} for null. */
    public static MetaObject forObject(
            @Nullable Object object,
            ObjectFactory objectFactory,
            ObjectWrapperFactory objectWrapperFactory,
            ReflectorFactory reflectorFactory) {
        return object == null
                ? SystemMetaObject.NULL_META_OBJECT
                : new MetaObject(object, objectFactory, objectWrapperFactory, reflectorFactory);
    }

    /** Returns the properties of an object, with the configuration's object factory. */
    public static MetaObject forObject(Configuration configuration, @Nullable Object object) {
        return forObject(
                object,
                configuration.getObjectFactory(),
                SystemMetaObject.DEFAULT_OBJECT_WRAPPER_FACTORY,
                SystemMetaObject.DEFAULT_REFLECTOR_FACTORY);
    }

    public Object getOriginalObject() {
        return object;
    }

    public ObjectFactory getObjectFactory() {
        return objectFactory;
    }

    public ObjectWrapperFactory getObjectWrapperFactory() {
        return objectWrapperFactory;
    }

    public ReflectorFactory getReflectorFactory() {
        return reflectorFactory;
    }

    /**
     * Reads a path. A null on the way gives null, and so does a key that a map lacks.
     *
     * @throws ReflectionException if a bean has no such property
     */
    public @Nullable Object getValue(String path) {
        return new ObjectPath(path).read(object);
    }

    /**
     * Writes a path. The object factory replaces a null on the way, unless the value is null too.
     *
     * @throws ReflectionException if a bean has no such property, or the value does not fit it
     */
    public void setValue(String path, @Nullable Object value) {
        new ObjectPath(path).write(object, value, objectFactory);
    }

    /** Returns the properties of the value at a path. */
    public MetaObject metaObjectForProperty(String path) {
        return forObject(getValue(path), objectFactory, objectWrapperFactory, reflectorFactory);
    }

    /** Returns whether a path can be read. A map has only the keys that it holds. */
    public boolean hasGetter(String path) {
        return new ObjectPath(path).isReadable(object);
    }

    /** Returns whether a path can be written. A map takes any key. */
    public boolean hasSetter(String path) {
        return new ObjectPath(path).isWritable(object);
    }

    /** Returns the type that a path's getter declares. For a map's entry, that is the class of its value. */
    public Class<?> getGetterType(String path) {
        return new ObjectPath(path).type(object, Access.READ);
    }

    /** Returns the type that a path's setter takes. For a map's entry, that is the class of its value. */
    public Class<?> getSetterType(String path) {
        return new ObjectPath(path).type(object, Access.WRITE);
    }

    /** Returns the names of the readable properties, or a map's keys. */
    public String[] getGetterNames() {
        return names(BeanType::readableNames);
    }

    /** Returns the names of the writable properties, or a map's keys. */
    public String[] getSetterNames() {
        return names(BeanType::writableNames);
    }

    private String[] names(Function<BeanType, Set<String>> ofBean) {
        Set<?> names = object instanceof Map<?, ?> map ? map.keySet() : ofBean.apply(BeanType.of(object.getClass()));
        return names.stream().map(String::valueOf).toArray(String[]::new);
    }

    /**
     * Returns the exact spelling of a path that is given in any case, or null if there is no such property.
     *
     * @param ignoreUnderscores whether {@code user_name} finds {@code userName}
     */
    public @Nullable String findProperty(String path, boolean ignoreUnderscores) {
        if (object instanceof Map<?, ?>) {
            return path;
        }
        return new ObjectPath(ignoreUnderscores ? path.replace("_", "") : path).spellingIn(object.getClass());
    }

    /** Returns whether the object is a collection. */
    public boolean isCollection() {
        return object instanceof Collection<?>;
    }

    /** Adds an element to the object, which must be a collection. */
    public void add(@Nullable Object element) {
        collection().add(element);
    }

    /** Adds elements to the object, which must be a collection. */
    public <E> void addAll(List<E> elements) {
        collection().addAll(elements);
    }

    @SuppressWarnings("unchecked") // the user's own collection, whose element type is erased
    private Collection<@Nullable Object> collection() {
        if (!isCollection()) {
            throw new UnsupportedOperationException(object.getClass().getName() + " is not a collection.");
        }
        return (Collection<@Nullable Object>) object;
    }
}
