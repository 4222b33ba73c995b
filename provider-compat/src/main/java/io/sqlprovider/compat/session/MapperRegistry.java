package io.sqlprovider.compat.session;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import java.util.Collection;

/** A view of a configuration's mapper interfaces. Thread-safe. */
public final class MapperRegistry {
    private final Configuration configuration;

    private MapperRegistry(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Returns the view of a configuration. */
    public static MapperRegistry of(Configuration configuration) {
        return new MapperRegistry(configuration);
    }

    /** See {@link Configuration#addMapper}. */
    public <T> void addMapper(Class<T> type) {
        configuration.addMapper(type);
    }

    /** See {@link Configuration#addMappers(String)}. */
    public void addMappers(String packageName) {
        configuration.addMappers(packageName);
    }

    /** See {@link Configuration#addMappers(String, Class)}. */
    public void addMappers(String packageName, Class<?> superType) {
        configuration.addMappers(packageName, superType);
    }

    /** See {@link Configuration#hasMapper}. */
    public <T> boolean hasMapper(Class<T> type) {
        return configuration.hasMapper(type);
    }

    /** See {@link Configuration#getMapper}. */
    public <T> T getMapper(Class<T> type, SqlSession session) {
        return configuration.getMapper(type, session);
    }

    /** Returns the interfaces that have been added, and those that are the namespace of a mapper file. */
    public Collection<Class<?>> getMappers() {
        return HostedEngine.of(configuration).mappers();
    }
}
