package io.sqlprovider.internal.host;

import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What a container can do with a configuration, beyond what its public methods allow. Thread-safe. */
public interface HostedEngine {

    static HostedEngine of(Configuration configuration) {
        return (HostedEngine) Registrations.of(configuration).engine();
    }

    /** Applies a configuration XML file, with the configuration's present variables. */
    void readConfigurationFile(String name, InputStream xml) throws IOException;

    /** Adds interfaces as one change and without trying them first: a container fails to start on a bad one anyway. */
    void addMappers(Collection<Class<?>> types);

    /**
     * Lets providers be the container's beans. For a provider class, the function returns what gives the bean on each
     * call, or null if the class is no bean. It is asked on a statement's first call, not at start-up.
     */
    void setProviderBeans(Function<Class<?>, @Nullable Supplier<Object>> beans);

    /** Notes the data source that a factory is about to be built for. Returns false if an earlier one had another. */
    boolean reserveFor(DataSource dataSource);

    /** Reads the registered mappers now, and throws for a file that is malformed. It compiles no statement. */
    void readMappers();

    /** Adds a mapper file whose text has been read already. */
    void addFile(MapperFile file);

    /** Returns the registered interfaces, and those that a file's namespace names. It reads the mappers. */
    Collection<Class<?>> mappers();

    /** Returns a factory without reading any mapper. That happens on first use. */
    HostedFactory newFactory();

    /** Makes the shared caches follow the writes of all who use this backend. Call it before sessions are opened. */
    void shareCaches(CacheBackend backend);

    /** Returns how often the shared cache with this id had the answer. */
    long cacheHits(String id);

    long cacheMisses(String id);

    /** Returns a task that looks for edited mapper files, and applies the sound edits. Run it on one thread at a time. */
    Runnable newReloader();
}
