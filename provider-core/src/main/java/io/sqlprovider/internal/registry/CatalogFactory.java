package io.sqlprovider.internal.registry;

/** Makes the engine of a configuration. It is found as a service, since a configuration cannot depend on the engine. */
public interface CatalogFactory {
    Catalog create(Registered configuration);
}
