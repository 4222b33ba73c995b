package io.sqlprovider.plus.config;

import io.sqlprovider.plus.internal.module.PlusModule;
import io.sqlprovider.session.Configuration;

/** Reads and replaces the {@link GlobalConfig} of a configuration. Each configuration has its own. */
public final class GlobalConfigUtils {

    private GlobalConfigUtils() {}

    /** Returns new settings with the default values. */
    public static GlobalConfig defaults() {
        return new GlobalConfig();
    }

    /** Gives a configuration these settings. Mappers that are already in use are compiled again. */
    public static void setGlobalConfig(Configuration configuration, GlobalConfig globalConfig) {
        PlusModule.install(configuration, globalConfig);
    }

    /** Returns a configuration's settings. One that has none is given the defaults. */
    public static GlobalConfig getGlobalConfig(Configuration configuration) {
        PlusModule module = PlusModule.find(configuration);
        return (module != null ? module : PlusModule.install(configuration, defaults())).globalConfig();
    }

    /** Returns the settings for tables and columns. */
    public static GlobalConfig.DbConfig getDbConfig(Configuration configuration) {
        return getGlobalConfig(configuration).getDbConfig();
    }
}
