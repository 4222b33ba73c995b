package io.sqlprovider.plus.spring;

import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.GlobalConfigUtils;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import org.jspecify.annotations.Nullable;

/**
 * Builds a factory on a {@link MybatisConfiguration}, so that its mappers may extend {@code BaseMapper}.
 *
 * <pre>{@code
 * MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
 * bean.setDataSource(archive);
 * bean.setGlobalConfig(new GlobalConfig().setMetaObjectHandler(auditFields));
 * bean.setPlugins(mybatisPlusInterceptor);
 * return bean.getObject();
 * }</pre>
 *
 * It has only what it is given: neither the properties nor the application's beans apply to it.
 */
public class MybatisSqlSessionFactoryBean extends SqlSessionFactoryBean {

    private @Nullable MybatisConfiguration configuration;
    private @Nullable GlobalConfig globalConfig;
    private boolean prepared;

    /** Creates a bean with nothing set. */
    public MybatisSqlSessionFactoryBean() {}

    /** Returns the configuration that was set or that the factory was built on, or else null. */
    public @Nullable MybatisConfiguration getConfiguration() {
        return configuration;
    }

    /** Sets the configuration to build on. It must not belong to another factory. */
    public void setConfiguration(@Nullable MybatisConfiguration configuration) {
        this.configuration = configuration;
    }

    /** Refuses any configuration but a {@link MybatisConfiguration}. */
    @Override
    public void setConfiguration(@Nullable Configuration configuration) {
        if (configuration != null && !(configuration instanceof MybatisConfiguration)) {
            throw new IllegalArgumentException("A MybatisSqlSessionFactoryBean needs a MybatisConfiguration.");
        }
        this.configuration = (MybatisConfiguration) configuration;
    }

    /** Sets the settings for keys, names, logic deletes and filling, in place of those that the configuration has. */
    public void setGlobalConfig(@Nullable GlobalConfig globalConfig) {
        this.globalConfig = globalConfig;
    }

    @Override
    public SqlSessionFactory getObject() throws Exception {
        if (!prepared) {
            if (configuration == null) {
                configuration = new MybatisConfiguration();
            }
            if (globalConfig != null) {
                GlobalConfigUtils.setGlobalConfig(configuration, globalConfig);
            }
            super.setConfiguration(configuration);
            prepared = true;
        }
        return super.getObject();
    }
}
