package io.sqlprovider.internal.registry;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.template.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What was registered with one configuration, and a revision that counts every change to it. Thread-safe. */
public final class Registrations {
    private final AtomicLong revision = new AtomicLong();
    private final Set<Class<?>> mappers = new LinkedHashSet<>();
    // The same classes, readable without the lock: every getMapper asks.
    private final Set<Class<?>> known = ConcurrentHashMap.newKeySet();
    private final Map<Object, MapperFile> files = new LinkedHashMap<>();
    private final Map<String, Cache> caches = new LinkedHashMap<>();
    private final Map<Class<?>, LanguageDriver> languageDrivers = new HashMap<>();
    private ProviderBeans providerBeans = type -> null;
    private volatile @Nullable Catalog catalog;
    // The same catalog, once a factory uses it. Until then, a mapper may be added before the aliases that it needs.
    private volatile @Nullable Catalog running;
    private volatile @Nullable EngineAccess engineAccess;
    private @Nullable DataSource reservedFor;

    public static Registrations of(Registered configuration) {
        return configuration.held;
    }

    public long revision() {
        return revision.get();
    }

    public void changed() {
        revision.incrementAndGet();
    }

    public void addMapper(Class<?> type) {
        if (!type.isInterface() || type.isAnnotation() || isRegistered(type) || isTemplateBase(type)) {
            return;
        }
        Catalog engine = running;
        if (engine != null) {
            engine.admit(type);
        }
        change(() -> {
            mappers.add(type);
            known.add(type);
        });
    }

    /** Adds interfaces as one change and without trying them first: a container fails to start on a bad one anyway. */
    public void addMappers(Collection<Class<?>> types) {
        change(() -> {
            mappers.addAll(types);
            known.addAll(types);
        });
    }

    /** Whether an interface only passes template methods on to the mappers that give it an entity. */
    public static boolean isTemplateBase(Class<?> type) {
        return type.getTypeParameters().length > 0
                && Arrays.stream(type.getMethods()).anyMatch(method -> method.isAnnotationPresent(Template.class));
    }

    public void addFile(MapperFile file) {
        Catalog engine = running;
        if (engine != null) {
            engine.admit(file);
        }
        change(() -> files.put(file.key(), file));
    }

    /** Puts files in the place of those that were read from the same locations, unchecked. */
    public void replaceFiles(List<MapperFile> newer) {
        change(() -> {
            List<MapperFile> all = contents().withFiles(newer).files();
            files.clear();
            all.forEach(file -> files.put(file.key(), file));
        });
    }

    public void addCache(Cache cache) {
        change(() -> caches.put(cache.getId(), cache));
    }

    public void addLanguageDriver(LanguageDriver driver) {
        change(() -> languageDrivers.put(driver.getClass(), driver));
    }

    public synchronized void setProviderBeans(ProviderBeans beans) {
        if (!beans.equals(providerBeans)) {
            change(() -> providerBeans = beans);
        }
    }

    public boolean hasMapper(Registered configuration, Class<?> type) {
        if (isRegistered(type)) {
            return true;
        }
        Catalog engine = running;
        return engine != null ? engine.hasMapper(type) : catalog(configuration).isNamespaceOfFile(type);
    }

    private boolean isRegistered(Class<?> type) {
        return known.contains(type);
    }

    private synchronized void change(Runnable change) {
        change.run();
        changed();
    }

    /** Returns the engine of this configuration for a factory. All its factories share one engine, and one cache. */
    public synchronized Catalog attach(Supplier<Catalog> engine) {
        Catalog attached = catalog(engine);
        running = attached;
        return attached;
    }

    /** Returns the engine that answers questions about statements and caches, whether or not a factory is built. */
    public Catalog catalog(Registered configuration) {
        Catalog known = catalog;
        return known != null ? known : catalog(() -> engineAccess().newCatalog(configuration));
    }

    public EngineAccess engineAccess() {
        EngineAccess known = engineAccess;
        if (known == null) {
            known = ServiceLoader.load(EngineAccess.class, EngineAccess.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(
                            () -> new BuilderException(
                                    "The META-INF/services files of provider-core are missing. Keep them when you repackage it."));
            engineAccess = known;
        }
        return known;
    }

    private synchronized Catalog catalog(Supplier<Catalog> engine) {
        Catalog known = catalog;
        if (known == null) {
            known = engine.get();
            catalog = known;
        }
        return known;
    }

    /** Notes the data source of a Spring factory bean. Returns false if an earlier bean had another one. */
    public synchronized boolean reserveFor(DataSource dataSource) {
        if (reservedFor == null) {
            reservedFor = dataSource;
        }
        return reservedFor.equals(dataSource);
    }

    public synchronized Contents contents() {
        return new Contents(
                List.copyOf(mappers),
                List.copyOf(files.values()),
                Map.copyOf(caches),
                Map.copyOf(languageDrivers),
                providerBeans);
    }

    /** The registrations at one moment. */
    public record Contents(
            List<Class<?>> mappers,
            List<MapperFile> files,
            Map<String, Cache> caches,
            Map<Class<?>, LanguageDriver> languageDrivers,
            ProviderBeans providerBeans) {

        /** Returns these contents with files in the place of those that were read from the same locations. */
        public Contents withFiles(List<MapperFile> newer) {
            List<MapperFile> all = new ArrayList<>(files);
            all.addAll(newer);
            return new Contents(mappers, MapperFile.latestOf(all), caches, languageDrivers, providerBeans);
        }
    }
}
