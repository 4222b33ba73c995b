package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.registry.Catalog;
import io.sqlprovider.internal.registry.EngineAccess;
import io.sqlprovider.internal.registry.Registered;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import org.jspecify.annotations.Nullable;

/** Does for a {@link Configuration} what needs the engine. Each configuration has its own instance. Thread-safe. */
public final class EngineService implements EngineAccess {
    // Kept because it remembers each mapper interface. A race only makes it twice.
    private volatile @Nullable SessionFactory factory;

    @Override
    public Catalog newCatalog(Registered configuration) {
        return new Engine((Configuration) configuration);
    }

    @Override
    public <T> T mapper(Registered configuration, Class<T> type, Object session) {
        SessionFactory known = factory;
        if (known == null) {
            known = SessionFactory.of((Configuration) configuration);
            factory = known;
        }
        return known.mapper(type, (SqlSession) session);
    }
}
