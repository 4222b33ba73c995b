package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.GlobalConfigUtils;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.spring.MybatisSqlSessionFactoryBean;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import io.sqlprovider.spring.internal.module.FactoryParts;

/** Has each auto-configured factory built on a {@link MybatisConfiguration} with the application's global settings. */
record PlusFactoryParts(GlobalConfig globalConfig) implements FactoryParts {

    @Override
    public Configuration newConfiguration(Environment environment) {
        MybatisConfiguration configuration = new MybatisConfiguration(environment);
        // Already here, so that a customizer sees them.
        GlobalConfigUtils.setGlobalConfig(configuration, globalConfig);
        return configuration;
    }

    @Override
    public SqlSessionFactoryBean newFactoryBean() {
        MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
        bean.setGlobalConfig(globalConfig);
        return bean;
    }
}
