package io.sqlprovider.internal.registry;

/** How a configuration reaches the engine. It is found as a service, since a configuration cannot depend on the engine. */
public interface EngineAccess {
    /** Makes the engine of a configuration. */
    Catalog newCatalog(Registered configuration);

    /** Returns a mapper whose calls go to a {@code SqlSession}. This package cannot name that type without a cycle. */
    <T> T mapper(Registered configuration, Class<T> type, Object session);
}
