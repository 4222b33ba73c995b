package io.sqlprovider.plus.internal.module;

import io.sqlprovider.internal.compile.plan.ParameterFiller;
import io.sqlprovider.internal.compile.script.RenderingWrapper;
import io.sqlprovider.internal.read.definition.EntityReader;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.internal.verify.AddedArgument;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.internal.entity.EntityAnnotations;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.internal.entity.LatestMappings;
import io.sqlprovider.plus.key.DefaultIdentifierGenerator;
import io.sqlprovider.plus.key.IdWorker;
import io.sqlprovider.plus.key.IdentifierGenerator;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.type.MybatisEnumTypeHandler;
import io.sqlprovider.plus.wrapper.internal.OwnStatements;
import io.sqlprovider.session.Configuration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The module as it is installed on one configuration. Thread-safe. */
public final class PlusModule {
    private final Configuration configuration;
    private final Map<Class<?>, EntityMapping> entities = new ConcurrentHashMap<>();

    /** The entities that have a mapper. Only these get keys and are filled. */
    private final Map<Class<?>, EntityMapping> mapped = new ConcurrentHashMap<>();

    private volatile GlobalConfig globalConfig;

    private PlusModule(Configuration configuration, GlobalConfig globalConfig) {
        this.configuration = configuration;
        this.globalConfig = globalConfig;
    }

    /** Installs the module, or gives an installed one other settings. It changes none of the configuration's own settings. */
    public static PlusModule install(Configuration configuration, GlobalConfig globalConfig) {
        Registrations registrations = Registrations.of(configuration);
        PlusModule module = find(configuration);
        if (module == null) {
            module = new PlusModule(configuration, globalConfig);
            registrations.addExtension(PlusModule.class, module);
            registrations.addExtension(RenderingWrapper.class, new OwnStatements(module::entity));
            registrations.addExtension(EntityReader.class, new PlusEntityReader(module));
            registrations.addExtension(
                    AddedArgument.class, new AddedArgument(EntityMapping.ORIGINAL_VERSION, Constants.ENTITY));
            registrations.addExtension(ParameterFiller.class, new EntityFiller(module, configuration));
            configuration
                    .getTypeHandlerRegistry()
                    .registerForEnums(MybatisEnumTypeHandler::isMpEnums, MybatisEnumTypeHandler.class);
        } else {
            module.globalConfig = globalConfig;
            module.entities.clear();
            registrations.changed();
        }
        // Ids that keep instances apart must also hold for the keys that the application takes by itself.
        IdentifierGenerator chosen = chosenGenerator(globalConfig);
        if (chosen != null) {
            IdWorker.setIdentifierGenerator(chosen);
        }
        return module;
    }

    /** Returns a configuration's module, or null. This copies the registrations, so keep the answer. */
    public static @Nullable PlusModule find(Configuration configuration) {
        return find(Registrations.of(configuration).contents());
    }

    /** Returns the module among a configuration's registrations, or null. */
    public static @Nullable PlusModule find(Registrations.Contents registered) {
        for (Registrations.Extension extension : registered.allExtensions()) {
            if (extension.attached() instanceof PlusModule module) {
                return module;
            }
        }
        return null;
    }

    public GlobalConfig globalConfig() {
        return globalConfig;
    }

    /** Returns the table and columns of any class under this configuration's settings. */
    public EntityMapping entity(Class<?> type) {
        return entities.computeIfAbsent(type, this::read);
    }

    /** Returns the entity of a mapper that a class is or extends, or null. */
    public @Nullable EntityMapping mappedEntity(Class<?> type) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            EntityMapping mapping = mapped.get(owner);
            if (mapping != null) {
                return mapping;
            }
        }
        return null;
    }

    /** Reads a mapper's entity anew, since the settings may have changed. */
    EntityMapping readMapped(Class<?> type) {
        EntityMapping mapping = read(type);
        entities.put(type, mapping);
        mapped.put(type, mapping);
        LatestMappings.note(mapping);
        return mapping;
    }

    private EntityMapping read(Class<?> type) {
        return EntityAnnotations.read(type, globalConfig.getDbConfig(), configuration.isMapUnderscoreToCamelCase());
    }

    /** A default generator holds only its ids, so a new one is as good as the last. */
    IdentifierGenerator identifierGenerator() {
        IdentifierGenerator chosen = chosenGenerator(globalConfig);
        return chosen != null ? chosen : DefaultIdentifierGenerator.getInstance();
    }

    private static @Nullable IdentifierGenerator chosenGenerator(GlobalConfig settings) {
        if (settings.getIdentifierGenerator() != null) {
            return settings.getIdentifierGenerator();
        }
        Long worker = settings.getSequence().getWorkerId();
        Long datacenter = settings.getSequence().getDatacenterId();
        return worker == null && datacenter == null
                ? null
                : new DefaultIdentifierGenerator(
                        Objects.requireNonNullElse(worker, 0L), Objects.requireNonNullElse(datacenter, 0L));
    }
}
