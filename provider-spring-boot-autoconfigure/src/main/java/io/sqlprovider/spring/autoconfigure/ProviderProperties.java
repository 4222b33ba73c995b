package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.spring.internal.settings.SettingsBinder;
import io.sqlprovider.sql.LanguageDriver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The {@code provider.*} properties. */
@ConfigurationProperties("provider")
public final class ProviderProperties implements EnvironmentAware {
    /** Location of a configuration XML file. Keys under provider.configuration win over its settings. */
    private @Nullable String configLocation;

    /** Has no effect: a missing configuration file always stops the start. */
    private boolean checkConfigLocation;

    /** Patterns of mapper XML files. A file beside its interface, under the same name, needs none. */
    private String @Nullable [] mapperLocations;

    /** Packages whose classes mapper files may name by their simple names. */
    private @Nullable String typeAliasesPackage;

    /** Limits type-aliases-package to the subtypes of this class. */
    private @Nullable Class<?> typeAliasesSuperType;

    /** Packages whose type handlers are registered. */
    private @Nullable String typeHandlersPackage;

    /** Executor of the mapper beans. Defaults to provider.configuration.default-executor-type. */
    private @Nullable ExecutorType executorType;

    /** Language of statements that name none. Defaults to the only LanguageDriver bean, if there is one. */
    private @Nullable Class<? extends LanguageDriver> defaultScriptingLanguageDriver;

    /** Variables for placeholders in mapper files, annotations and the configuration file. */
    private @Nullable Properties configurationProperties;

    /** Whether an edited mapper XML file takes effect without a restart. For development. */
    private boolean reload;

    private final Verify verify = new Verify();
    private final CoreConfiguration configuration = new CoreConfiguration();

    /** Creates the defaults. */
    public ProviderProperties() {}

    public @Nullable String getConfigLocation() {
        return configLocation;
    }

    public void setConfigLocation(@Nullable String configLocation) {
        this.configLocation = configLocation;
    }

    public boolean isCheckConfigLocation() {
        return checkConfigLocation;
    }

    public void setCheckConfigLocation(boolean checkConfigLocation) {
        this.checkConfigLocation = checkConfigLocation;
    }

    public String @Nullable [] getMapperLocations() {
        return mapperLocations;
    }

    public void setMapperLocations(String @Nullable [] mapperLocations) {
        this.mapperLocations = mapperLocations;
    }

    public @Nullable String getTypeAliasesPackage() {
        return typeAliasesPackage;
    }

    public void setTypeAliasesPackage(@Nullable String typeAliasesPackage) {
        this.typeAliasesPackage = typeAliasesPackage;
    }

    public @Nullable Class<?> getTypeAliasesSuperType() {
        return typeAliasesSuperType;
    }

    public void setTypeAliasesSuperType(@Nullable Class<?> typeAliasesSuperType) {
        this.typeAliasesSuperType = typeAliasesSuperType;
    }

    public @Nullable String getTypeHandlersPackage() {
        return typeHandlersPackage;
    }

    public void setTypeHandlersPackage(@Nullable String typeHandlersPackage) {
        this.typeHandlersPackage = typeHandlersPackage;
    }

    public @Nullable ExecutorType getExecutorType() {
        return executorType;
    }

    public void setExecutorType(@Nullable ExecutorType executorType) {
        this.executorType = executorType;
    }

    public @Nullable Class<? extends LanguageDriver> getDefaultScriptingLanguageDriver() {
        return defaultScriptingLanguageDriver;
    }

    public void setDefaultScriptingLanguageDriver(
            @Nullable Class<? extends LanguageDriver> defaultScriptingLanguageDriver) {
        this.defaultScriptingLanguageDriver = defaultScriptingLanguageDriver;
    }

    public @Nullable Properties getConfigurationProperties() {
        return configurationProperties;
    }

    public void setConfigurationProperties(@Nullable Properties configurationProperties) {
        this.configurationProperties = configurationProperties;
    }

    public boolean isReload() {
        return reload;
    }

    public void setReload(boolean reload) {
        this.reload = reload;
    }

    public Verify getVerify() {
        return verify;
    }

    /**
     * Returns the settings under {@code provider.configuration}, for a factory that is declared by hand. If this object is
     * bound to another prefix that has {@code configuration} keys, it returns those.
     */
    public CoreConfiguration getConfiguration() {
        return configuration;
    }

    @Override
    public void setEnvironment(Environment environment) {
        configuration.source = environment;
    }

    /** Returns the files that {@code mapper-locations} matches, and logs each pattern that matches none. */
    public Resource[] resolveMapperLocations() {
        Set<Resource> files = new LinkedHashSet<>();
        for (String pattern : mapperLocations == null ? new String[0] : mapperLocations) {
            List<Resource> matches = matching(pattern);
            if (matches.isEmpty()) {
                LoggerFactory.getLogger(ProviderProperties.class)
                        .warn("provider.mapper-locations: no file matches {}", pattern);
            }
            files.addAll(matches);
        }
        return files.toArray(Resource[]::new);
    }

    private static List<Resource> matching(String pattern) {
        try {
            return List.of(new PathMatchingResourcePatternResolver().getResources(pattern));
        } catch (java.io.FileNotFoundException noSuchFolder) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException("Could not search provider.mapper-locations " + pattern, e);
        }
    }

    /** The settings under {@code provider.configuration}: one key for each setter of {@link Configuration}. */
    public static final class CoreConfiguration {
        private Environment source = new StandardEnvironment();
        private ConfigurationPropertyName prefix = SettingsBinder.PREFIX;

        private CoreConfiguration() {}

        void readFrom(Environment source, ConfigurationPropertyName prefix) {
            this.source = source;
            this.prefix = prefix;
        }

        /** Applies the settings that are given. */
        public void applyTo(Configuration target) {
            SettingsBinder.apply(source, prefix, target);
        }
    }

    /** The settings of the start-up check. */
    public static final class Verify {
        /** Whether all mappers are checked when the application starts. */
        private boolean enabled = true;

        /** The least severe finding that stops the start. */
        private FailOn failOn = FailOn.ERROR;

        /** Whether the database also prepares each statement, without running it. */
        private boolean database;

        /** Whether advisories, such as the findings in providers, stop the start as other findings do. */
        private boolean enforceAdvisories;

        /** Whether the check against the database calls providers with made-up arguments. */
        private boolean callProviders = true;

        /** File to which the report is written in SARIF, for a code host to annotate a pull request. */
        private @Nullable String sarif;

        Verify() {}

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }

        public FailOn getFailOn() {
            return failOn;
        }

        public void setFailOn(FailOn failOn) {
            this.failOn = failOn;
        }

        public boolean isDatabase() {
            return database;
        }

        public void setDatabase(boolean database) {
            this.database = database;
        }

        public boolean isEnforceAdvisories() {
            return enforceAdvisories;
        }

        public void setEnforceAdvisories(boolean enforceAdvisories) {
            this.enforceAdvisories = enforceAdvisories;
        }

        public boolean isCallProviders() {
            return callProviders;
        }

        public void setCallProviders(boolean callProviders) {
            this.callProviders = callProviders;
        }

        public @Nullable String getSarif() {
            return sarif;
        }

        public void setSarif(@Nullable String sarif) {
            this.sarif = sarif;
        }
    }

    /** What stops an application from starting. */
    public enum FailOn {
        /** A call that can never succeed. */
        ERROR,
        /** Anything that looks wrong. */
        WARNING,
        /** Nothing. Findings are logged, and a broken statement fails when it is called. */
        NEVER
    }
}
