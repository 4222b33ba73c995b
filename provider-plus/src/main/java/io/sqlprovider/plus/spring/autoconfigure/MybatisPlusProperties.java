package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.spring.autoconfigure.ProviderProperties;
import io.sqlprovider.sql.LanguageDriver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * The {@code provider.*} properties in the shape that MyBatis-Plus gives them. It adds {@code provider.global-config.*}
 * to those of {@link ProviderProperties}, and {@code mapper-locations} defaults to every XML file below {@code mapper/}
 * on the class path.
 */
@ConfigurationProperties("provider")
public final class MybatisPlusProperties implements EnvironmentAware {

    private static final String DEFAULT_LOCATION = "classpath*:/mapper/**/*.xml";

    private final ProviderProperties common = new ProviderProperties();
    private GlobalConfig globalConfig = new GlobalConfig();

    /** Creates the defaults. */
    public MybatisPlusProperties() {
        common.setMapperLocations(new String[] {DEFAULT_LOCATION});
    }

    public GlobalConfig getGlobalConfig() {
        return globalConfig;
    }

    public MybatisPlusProperties setGlobalConfig(GlobalConfig globalConfig) {
        this.globalConfig = globalConfig;
        return this;
    }

    public @Nullable String getConfigLocation() {
        return common.getConfigLocation();
    }

    public MybatisPlusProperties setConfigLocation(@Nullable String configLocation) {
        common.setConfigLocation(configLocation);
        return this;
    }

    public String @Nullable [] getMapperLocations() {
        return common.getMapperLocations();
    }

    public MybatisPlusProperties setMapperLocations(String @Nullable [] mapperLocations) {
        common.setMapperLocations(mapperLocations);
        return this;
    }

    public @Nullable String getTypeAliasesPackage() {
        return common.getTypeAliasesPackage();
    }

    public MybatisPlusProperties setTypeAliasesPackage(@Nullable String typeAliasesPackage) {
        common.setTypeAliasesPackage(typeAliasesPackage);
        return this;
    }

    public @Nullable Class<?> getTypeAliasesSuperType() {
        return common.getTypeAliasesSuperType();
    }

    public MybatisPlusProperties setTypeAliasesSuperType(@Nullable Class<?> typeAliasesSuperType) {
        common.setTypeAliasesSuperType(typeAliasesSuperType);
        return this;
    }

    public @Nullable String getTypeHandlersPackage() {
        return common.getTypeHandlersPackage();
    }

    public MybatisPlusProperties setTypeHandlersPackage(@Nullable String typeHandlersPackage) {
        common.setTypeHandlersPackage(typeHandlersPackage);
        return this;
    }

    public boolean isCheckConfigLocation() {
        return common.isCheckConfigLocation();
    }

    public MybatisPlusProperties setCheckConfigLocation(boolean checkConfigLocation) {
        common.setCheckConfigLocation(checkConfigLocation);
        return this;
    }

    public @Nullable ExecutorType getExecutorType() {
        return common.getExecutorType();
    }

    public MybatisPlusProperties setExecutorType(@Nullable ExecutorType executorType) {
        common.setExecutorType(executorType);
        return this;
    }

    public @Nullable Class<? extends LanguageDriver> getDefaultScriptingLanguageDriver() {
        return common.getDefaultScriptingLanguageDriver();
    }

    public MybatisPlusProperties setDefaultScriptingLanguageDriver(
            @Nullable Class<? extends LanguageDriver> defaultScriptingLanguageDriver) {
        common.setDefaultScriptingLanguageDriver(defaultScriptingLanguageDriver);
        return this;
    }

    public @Nullable Properties getConfigurationProperties() {
        return common.getConfigurationProperties();
    }

    public MybatisPlusProperties setConfigurationProperties(@Nullable Properties configurationProperties) {
        common.setConfigurationProperties(configurationProperties);
        return this;
    }

    /** Returns the {@code configuration} settings for a factory that is declared by hand, as {@link ProviderProperties} does. */
    public ProviderProperties.CoreConfiguration getConfiguration() {
        return common.getConfiguration();
    }

    @Override
    public void setEnvironment(Environment environment) {
        common.setEnvironment(environment);
    }

    /** Returns the files that {@code mapper-locations} matches, and logs each given pattern that matches none. */
    public Resource[] resolveMapperLocations() {
        return hasUnusedDefaultLocation() ? new Resource[0] : common.resolveMapperLocations();
    }

    /** Gives these values to the properties that the auto-configuration reads. */
    void copyTo(ProviderProperties target) {
        BeanUtils.copyProperties(this, target);
        if (hasUnusedDefaultLocation()) {
            target.setMapperLocations(null);
        }
    }

    /** An application with no mapper files gets no warning about a pattern that it never wrote. */
    private boolean hasUnusedDefaultLocation() {
        try {
            return Arrays.equals(getMapperLocations(), new String[] {DEFAULT_LOCATION})
                    && new PathMatchingResourcePatternResolver().getResources(DEFAULT_LOCATION).length == 0;
        } catch (IOException e) {
            throw new UncheckedIOException("Could not search " + DEFAULT_LOCATION, e);
        }
    }
}
