package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.plus.config.MybatisConfiguration;

/** A bean that changes the configuration of each auto-configured factory, after the properties are applied. */
@FunctionalInterface
public interface ConfigurationCustomizer {

    /** Changes a configuration. */
    void customize(MybatisConfiguration configuration);
}
