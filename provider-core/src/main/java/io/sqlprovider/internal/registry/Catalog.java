package io.sqlprovider.internal.registry;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.sql.MappedStatement;
import java.util.Collection;
import java.util.Map;

/** What a configuration can ask the engine that reads its mappers. */
public interface Catalog {
    /** Throws what reading this mapper would throw, so that a bad addition cannot break a running factory. */
    void admit(Class<?> mapperType);

    /** Throws what reading this file would throw. */
    void admit(MapperFile file);

    /** Returns whether the interface was a mapper when the mappers were last read. */
    boolean hasMapper(Class<?> type);

    /** Returns whether the interface is the namespace of a registered file, without reading any statement. */
    boolean isNamespaceOfFile(Class<?> type);

    boolean hasStatement(String id);

    MappedStatement statement(String id);

    Collection<String> statementIds();

    Collection<MappedStatement> statements();

    Map<String, Cache> caches();
}
