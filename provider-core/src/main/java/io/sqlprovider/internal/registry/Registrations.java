package io.sqlprovider.internal.registry;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.sql.LanguageDriver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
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
    private Function<Class<?>, @Nullable Supplier<Object>> providerBeans = type -> null;
    private final List<Extension> extensions = new ArrayList<>();
    private final Map<Class<?>, Object> moduleStates = new ConcurrentHashMap<>();
    private @Nullable Object engine;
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

    public void addMappers(Collection<Class<?>> types) {
        change(() -> {
            mappers.addAll(types);
            known.addAll(types);
        });
    }

    /** Whether an interface only passes template methods on to the mappers that give it an entity. */
    public static boolean isTemplateBase(Class<?> type) {
        return type.getTypeParameters().length > 0
                && Arrays.stream(type.getMethods()).anyMatch(ModuleTemplates::isTemplated);
    }

    public void addFile(MapperFile file) {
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

    public synchronized void setProviderBeans(Function<Class<?>, @Nullable Supplier<Object>> beans) {
        if (!beans.equals(providerBeans)) {
            change(() -> providerBeans = beans);
        }
    }

    /** Attaches a module to a seam, which is named by the interface that the module implements. */
    public <T> void addExtension(Class<T> seam, T extension) {
        change(() -> extensions.add(new Extension(seam, extension)));
    }

    /** Returns the one object of this class that a module keeps for as long as the configuration lives. */
    public <T> T moduleState(Class<T> type, Supplier<T> first) {
        return type.cast(moduleStates.computeIfAbsent(type, key -> first.get()));
    }

    public boolean isRegistered(Class<?> type) {
        return known.contains(type);
    }

    private synchronized void change(Runnable change) {
        change.run();
        changed();
    }

    /** The configuration calls this once, while it is constructed. The engine is a later stage, so it has no type here. */
    public void setEngine(Object engine) {
        this.engine = engine;
    }

    public Object engine() {
        return Objects.requireNonNull(engine);
    }

    /** Notes the data source of a Spring factory bean. Returns false if an earlier bean had another one. */
    public synchronized boolean reserveFor(DataSource dataSource) {
        if (reservedFor == null) {
            reservedFor = dataSource;
        }
        // A hand-written proxy may pass equals on to its target, and so not equal itself.
        return reservedFor == dataSource || reservedFor.equals(dataSource);
    }

    public synchronized Contents contents() {
        return new Contents(
                List.copyOf(mappers),
                List.copyOf(files.values()),
                Map.copyOf(caches),
                Map.copyOf(languageDrivers),
                providerBeans,
                List.copyOf(extensions));
    }

    /** What a module has attached to one seam. */
    public record Extension(Class<?> seam, Object attached) {}

    /** The registrations at one moment. */
    public record Contents(
            List<Class<?>> mappers,
            List<MapperFile> files,
            Map<String, Cache> caches,
            Map<Class<?>, LanguageDriver> languageDrivers,
            Function<Class<?>, @Nullable Supplier<Object>> providerBeans,
            List<Extension> allExtensions) {

        /** Returns what is attached to a seam, in the order of attaching. */
        public <T> List<T> extensions(Class<T> seam) {
            List<T> attached = new ArrayList<>(0);
            for (Extension extension : allExtensions) {
                if (extension.seam() == seam) {
                    attached.add(seam.cast(extension.attached()));
                }
            }
            return List.copyOf(attached);
        }

        Contents withExtensions(List<Extension> further) {
            List<Extension> all = new ArrayList<>(allExtensions);
            all.addAll(further);
            return new Contents(mappers, files, caches, languageDrivers, providerBeans, List.copyOf(all));
        }

        /** Returns these contents with files in the place of those that were read from the same locations. */
        public Contents withFiles(List<MapperFile> newer) {
            List<MapperFile> all = new ArrayList<>(files);
            all.addAll(newer);
            return new Contents(
                    mappers, MapperFile.latestOf(all), caches, languageDrivers, providerBeans, allExtensions);
        }
    }
}
