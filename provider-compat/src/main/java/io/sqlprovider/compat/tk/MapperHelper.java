package io.sqlprovider.compat.tk;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.session.Configuration;
import java.util.Arrays;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Holds a template's settings. Templates run without any set-up, so the calls that register mappers do nothing, and {@link
 * #processConfiguration} only applies the settings.
 */
public class MapperHelper {
    private Config config = new Config();

    /** Creates a helper with the default settings. */
    public MapperHelper() {}

    /** Creates a helper with the settings that {@link Config#setProperties} reads. */
    public MapperHelper(@Nullable Properties properties) {
        config.setProperties(properties);
    }

    public Config getConfig() {
        return config;
    }

    public void setConfig(Config config) {
        this.config = config;
    }

    /** See {@link Config#setProperties}. */
    public void setProperties(@Nullable Properties properties) {
        config.setProperties(properties);
    }

    /** Does nothing: a base mapper needs no registration. */
    public void registerMapper(Class<?> mapperClass) {}

    /** Does nothing: a base mapper needs no registration. */
    public void registerMapper(String mapperClass) {}

    /** Does nothing: a base mapper needs no registration. */
    public void ifEmptyRegisterDefaultInterface() {}

    /** Returns whether an interface has a method that a template writes. */
    public boolean isExtendCommonMapper(Class<?> mapperInterface) {
        return Arrays.stream(mapperInterface.getMethods()).anyMatch(ModuleTemplates::isTemplated);
    }

    /**
     * Applies the settings that were given to this helper. If the configuration has no CRUD settings of its own, it gets
     * tk.mybatis's defaults for the rest.
     */
    public void processConfiguration(Configuration configuration) {
        CrudSettings changed = config.appliedTo(configuration.getCrud());
        if (!changed.equals(configuration.getCrud())) {
            configuration.setCrud(changed);
        }
        Registrations registrations = Registrations.of(configuration);
        ModuleTemplates.Setting setting = new ModuleTemplates.Setting(config);
        if (!registrations.contents().extensions(ModuleTemplates.Setting.class).contains(setting)) {
            registrations.addExtension(ModuleTemplates.Setting.class, setting);
        }
    }

    /** Applies a helper's settings, in place of {@code setMapperHelper} on tk.mybatis's {@code Configuration}. */
    public static void configure(Configuration configuration, MapperHelper helper) {
        helper.processConfiguration(configuration);
    }

    /** Applies settings, in place of {@code setConfig} on tk.mybatis's {@code Configuration}. */
    public static void configure(Configuration configuration, Config config) {
        MapperHelper helper = new MapperHelper();
        helper.setConfig(config);
        helper.processConfiguration(configuration);
    }

    /** Applies settings, in place of {@code setMapperProperties} on tk.mybatis's {@code Configuration}. */
    public static void configure(Configuration configuration, Properties properties) {
        new MapperHelper(properties).processConfiguration(configuration);
    }

    /** The same as {@link #processConfiguration(Configuration)}: settings hold for all mappers of a configuration. */
    public void processConfiguration(Configuration configuration, @Nullable Class<?> mapperInterface) {
        processConfiguration(configuration);
    }
}
