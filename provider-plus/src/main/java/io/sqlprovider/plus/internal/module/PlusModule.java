package io.sqlprovider.plus.internal.module;

import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.internal.entity.EntityAnnotations;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.session.Configuration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The module as it is installed on one configuration. Thread-safe. */
public final class PlusModule {
    private final Configuration configuration;
    private final Map<Class<?>, EntityMapping> entities = new ConcurrentHashMap<>();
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
        } else {
            module.globalConfig = globalConfig;
            module.entities.clear();
            registrations.changed();
        }
        return module;
    }

    /** Returns a configuration's module, or null. This copies the registrations, so keep the answer. */
    public static @Nullable PlusModule find(Configuration configuration) {
        return Registrations.of(configuration).contents().extensions(PlusModule.class).stream()
                .findFirst()
                .orElse(null);
    }

    public GlobalConfig globalConfig() {
        return globalConfig;
    }

    /** Returns the table and columns of any class under this configuration's settings. */
    public EntityMapping entity(Class<?> type) {
        return entities.computeIfAbsent(
                type,
                key -> EntityAnnotations.read(
                        key, globalConfig.getDbConfig(), configuration.isMapUnderscoreToCamelCase()));
    }
}
