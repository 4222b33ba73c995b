package io.sqlprovider.internal.call.session;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.TextFiles;
import io.sqlprovider.internal.cache.Region;
import io.sqlprovider.internal.cache.SharedCaches;
import io.sqlprovider.internal.call.jdbc.StatementRunner;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.paging.PageRequests;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.read.ConfigurationReader;
import io.sqlprovider.internal.read.DefinitionLoader;
import io.sqlprovider.internal.read.FileNamespaces;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.InterceptorAdapter;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.verify.Verifier;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.verify.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The engine of one configuration. It keeps the compiled {@link Snapshot} up to date, and holds the shared caches. All
 * factories of the configuration share it. Thread-safe.
 */
public final class Engine implements HostedEngine {
    private final Configuration configuration;
    private final Registrations registrations;
    private final DefinitionLoader loader = new DefinitionLoader();
    private final FileNamespaces namespaces = new FileNamespaces();
    private final ReentrantLock compiling = new ReentrantLock();
    private final SharedCaches caches = new SharedCaches();
    private volatile @Nullable Snapshot current;
    private volatile PageRequests pageRequests;
    private volatile StatementSteps statementSteps = StatementRunner.stepsWith(List.of());

    /** Null until a factory is built. Until then, a mapper may be added before the aliases that it needs. */
    private volatile @Nullable SessionFactory latestFactory;

    /** Only for the configuration itself. Others call {@link #of}. */
    public Engine(Configuration configuration) {
        this.configuration = configuration;
        this.registrations = Registrations.of(configuration);
        this.pageRequests = pageRequestsOf(registrations.contents());
    }

    public static Engine of(Configuration configuration) {
        return (Engine) Registrations.of(configuration).engine();
    }

    @Override
    public HostedFactory newFactory() {
        if (latestFactory == null) {
            WarmUp.start(registrations.contents().mappers());
        }
        SessionFactory factory = new SessionFactory(this);
        latestFactory = factory;
        return factory;
    }

    /** Returns a mapper whose calls go to a session, which may be of a class that the application wrote. */
    public <T> T mapper(Class<T> type, SqlSession session) {
        SessionFactory factory = latestFactory;
        return (factory != null ? factory : (SessionFactory) newFactory()).mapper(type, session);
    }

    PageRequests pageRequests() {
        return pageRequests;
    }

    StatementSteps statementSteps() {
        return statementSteps;
    }

    public Configuration configuration() {
        return configuration;
    }

    public SharedCaches sharedCaches() {
        return caches;
    }

    @Override
    public void readConfigurationFile(String name, InputStream xml) throws IOException {
        String text = TextFiles.decode(name, TextFiles.bytes(name, xml));
        ConfigurationReader.read(name, text, null, configuration.getVariables(), configuration);
    }

    @Override
    public void addMappers(Collection<Class<?>> types) {
        registrations.addMappers(types);
    }

    @Override
    public void setProviderBeans(Function<Class<?>, @Nullable Supplier<Object>> beans) {
        registrations.setProviderBeans(beans);
    }

    @Override
    public boolean reserveFor(DataSource dataSource) {
        return registrations.reserveFor(dataSource);
    }

    @Override
    public void readMappers() {
        snapshot();
    }

    @Override
    public Collection<Class<?>> mappers() {
        return List.copyOf(snapshot().definitions().mappers());
    }

    @Override
    public Runnable newReloader() {
        return new Reloader(this)::reloadEdited;
    }

    @Override
    public long cacheHits(String id) {
        Region region = caches.regions().get(id);
        return region == null ? 0 : region.hits();
    }

    @Override
    public long cacheMisses(String id) {
        Region region = caches.regions().get(id);
        return region == null ? 0 : region.misses();
    }

    @Override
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
        return snapshot != null && snapshot.revision() == registrations.revision()
                ? snapshot
                : snapshot(statement -> {});
    }

    /** Like {@link #snapshot()}. If the mappers have to be read for it, the listener gets each statement as it is read. */
    Snapshot snapshot(Consumer<StatementDefinition> listener) {
        if (compiling.isHeldByCurrentThread()) {
            throw new BuilderException(
                    "The configuration's statements cannot be asked for while its mappers are being read.");
        }
        compiling.lock();
        try {
            // Read before the settings, so that a change made meanwhile leads to yet another snapshot.
            long revision = registrations.revision();
            Snapshot snapshot = current;
            if (snapshot == null || snapshot.revision() != revision) {
                Settings settings = settings(registrations.contents());
                snapshot = new Snapshot(revision, settings, loader.load(settings, listener));
                caches.follow(snapshot);
                pageRequests = pageRequestsOf(settings.registered());
                statementSteps =
                        StatementRunner.stepsWith(settings.registered().extensions(StatementSteps.Wrapper.class));
                current = snapshot;
            }
            return snapshot;
        } finally {
            compiling.unlock();
        }
    }

    private Settings settings(Registrations.Contents registered) {
        return Settings.of(configuration, registered, pageRequestsOf(registered)::settingsIn);
    }

    private static PageRequests pageRequestsOf(Registrations.Contents registered) {
        return new PageRequests(registered.extensions(PageSource.class));
    }

    /** Returns the mapper files in use. */
    List<MapperFile> files() {
        return loader.files(snapshot().settings());
    }

    /** Returns the snapshot that these files would lead to, without putting it to use. */
    Snapshot tryWith(List<MapperFile> files) {
        Settings settings = settings(registrations.contents().withFiles(files));
        return new Snapshot(registrations.revision(), settings, loader.load(settings, statement -> {}));
    }

    /** Returns what is wrong with a snapshot's mappers and statements. */
    public static List<Finding> findingsOf(Snapshot snapshot) {
        return new Verifier(snapshot).findings();
    }

    /**
     * Registers a mapper. Once a factory is in use, the mapper is first read on its own, so that a broken one is
     * refused and the others keep working.
     */
    public void addMapper(Class<?> type) {
        if (!type.isInterface()
                || type.isAnnotation()
                || registrations.isRegistered(type)
                || Registrations.isTemplateBase(type)) {
            return;
        }
        if (isRunning()) {
            loader.admit(type, settings(registrations.contents()));
        }
        registrations.addMappers(List.of(type));
    }

    /** Like {@link #addMapper}, for a file. */
    @Override
    public void addFile(MapperFile file) {
        if (isRunning()) {
            loader.admit(file, settings(registrations.contents()));
        }
        registrations.addFile(file);
    }

    /** Refuses an interceptor that cannot be run, where no start is still to come that would report it. */
    public void admit(Interceptor interceptor) {
        if (isRunning()) {
            InterceptorAdapter.adaptAll(configuration, List.of(interceptor));
        }
    }

    private boolean isRunning() {
        return latestFactory != null && current != null;
    }

    /**
     * Whether an interface is a mapper. This compiles nothing, since applications ask it before each {@code addMapper}.
     */
    public boolean hasMapper(Class<?> type) {
        if (registrations.isRegistered(type)) {
            return true;
        }
        if (latestFactory == null) {
            return type.isInterface() && namespaces.contains(type.getName(), settings(registrations.contents()));
        }
        Snapshot snapshot = current;
        return snapshot != null && snapshot.definitions().mappers().contains(type);
    }

    public boolean hasStatement(String id) {
        return snapshot().hasStatement(id);
    }

    public MappedStatement statement(String id) {
        return snapshot().statement(id);
    }

    public Collection<String> statementIds() {
        return List.copyOf(snapshot().definitions().statements().keySet());
    }

    public Collection<MappedStatement> statements() {
        Snapshot snapshot = snapshot();
        return snapshot.definitions().statements().keySet().stream()
                .filter(id -> snapshot.compile(id).isEmpty())
                .<MappedStatement>map(snapshot::statement)
                .toList();
    }

    public Map<String, Cache> caches() {
        return caches.of(snapshot());
    }
}
