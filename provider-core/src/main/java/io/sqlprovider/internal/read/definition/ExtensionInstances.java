package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Holds one factory's instances of the classes that entities and templates name. Each class is instantiated once, since
 * a key generator may keep a counter.
 */
public final class ExtensionInstances {
    private final Map<Class<?>, Object> instances = new ConcurrentHashMap<>();

    public <T> T get(Class<T> type, Origin origin) {
        return type.cast(instances.computeIfAbsent(type, key -> ExtensionFactory.create(type, origin)));
    }
}
