package io.sqlprovider.internal.call.session;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.internal.cache.CacheBackend;
import io.sqlprovider.internal.cache.SharedCaches;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.DefinitionLoader;
import io.sqlprovider.internal.read.FileNamespaces;
import io.sqlprovider.internal.registry.Catalog;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.verify.Verifier;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.verify.Finding;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Keeps the snapshot of one configuration up to date. Thread-safe. */
public final class Engine implements Catalog {
    private final Configuration configuration;
    private final Registrations registrations;
    private final DefinitionLoader loader = new DefinitionLoader();
    private final FileNamespaces namespaces = new FileNamespaces();
    private final ReentrantLock compiling = new ReentrantLock();
    private final SharedCaches caches = new SharedCaches();
    private volatile @Nullable Snapshot current;

    /** Only for {@link Registrations}, which keeps one engine for each configuration. Others call {@link #of}. */
    public Engine(Configuration configuration) {
        this.configuration = configuration;
        this.registrations = Registrations.of(configuration);
    }

    public static Engine of(Configuration configuration) {
        return (Engine) Registrations.of(configuration).attach(() -> new Engine(configuration));
    }

    public Configuration configuration() {
        return configuration;
    }

    public SharedCaches sharedCaches() {
        return caches;
    }

    /** Makes the shared caches follow the writes of all who use this backend. Call it before sessions are opened. */
    public void shareCaches(CacheBackend backend) {
        compiling.lock();
        try {
            caches.moveTo(backend);
        } finally {
            compiling.unlock();
        }
    }

    /** Returns the snapshot of the configuration as it is now. */
    public Snapshot snapshot() {
        Snapshot snapshot = current;
        return snapshot != null && snapshot.revision() == registrations.revision() ? snapshot : renew();
    }

    private Snapshot renew() {
        compiling.lock();
        try {
            // Read before the settings, so that a change made meanwhile leads to yet another snapshot.
            long revision = registrations.revision();
            Snapshot snapshot = current;
            if (snapshot == null || snapshot.revision() != revision) {
                Settings settings = Settings.of(configuration);
                snapshot = new Snapshot(revision, settings, loader.load(settings));
                caches.follow(snapshot);
                current = snapshot;
            }
            return snapshot;
        } finally {
            compiling.unlock();
        }
    }

    /** Returns the mapper files in use. */
    List<MapperFile> files() {
        return loader.files(snapshot().settings());
    }

    /** Returns the snapshot that these files would lead to, without putting it to use. */
    Snapshot tryWith(List<MapperFile> files) {
        Settings settings = Settings.of(configuration, registrations.contents().withFiles(files));
        return new Snapshot(registrations.revision(), settings, loader.load(settings));
    }

    /** Returns what is wrong with a snapshot's mappers and statements. */
    public static List<Finding> findingsOf(Snapshot snapshot) {
        return new Verifier(snapshot).findings();
    }

    @Override
    public void admit(Class<?> mapperType) {
        if (current != null) {
            loader.admit(mapperType, Settings.of(configuration));
        }
    }

    @Override
    public void admit(MapperFile file) {
        if (current != null) {
            loader.admit(file, Settings.of(configuration));
        }
    }

    @Override
    public boolean hasMapper(Class<?> type) {
        // The last snapshot will do: programs ask this before each addMapper, and must not compile each time.
        Snapshot snapshot = current;
        return snapshot != null && snapshot.definitions().mappers().contains(type);
    }

    @Override
    public boolean isNamespaceOfFile(Class<?> type) {
        return type.isInterface() && namespaces.contains(type.getName(), Settings.of(configuration));
    }

    @Override
    public boolean hasStatement(String id) {
        return snapshot().hasStatement(id);
    }

    @Override
    public MappedStatement statement(String id) {
        return snapshot().statement(id);
    }

    @Override
    public Collection<String> statementIds() {
        return List.copyOf(snapshot().definitions().statements().keySet());
    }

    @Override
    public Collection<MappedStatement> statements() {
        Snapshot snapshot = snapshot();
        return snapshot.definitions().statements().keySet().stream()
                .filter(id -> snapshot.compile(id).isEmpty())
                .<MappedStatement>map(snapshot::statement)
                .toList();
    }

    @Override
    public Map<String, Cache> caches() {
        return caches.of(snapshot());
    }
}
