package io.sqlprovider.plus.config;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import org.jspecify.annotations.Nullable;

/**
 * A configuration on which mappers may extend {@code BaseMapper}. As on MyBatis-Plus, it maps {@code user_name} to
 * {@code userName}, and leaves it to the driver whether a cursor streams.
 *
 * <pre>{@code
 * MybatisConfiguration configuration = new MybatisConfiguration(environment);
 * configuration.addMapper(BookMapper.class);
 * SqlSessionFactory factory = new MybatisSqlSessionFactoryBuilder().build(configuration);
 * }</pre>
 *
 * {@link GlobalConfigUtils} reads and replaces its {@link GlobalConfig}.
 */
public final class MybatisConfiguration extends Configuration {

    /** Creates a configuration with the default settings and no environment. */
    public MybatisConfiguration() {
        this(null);
    }

    /** Creates a configuration with the default settings. */
    public MybatisConfiguration(@Nullable Environment environment) {
        super(environment);
        setMapUnderscoreToCamelCase(true);
        setStreamByDefault(false);
        GlobalConfigUtils.setGlobalConfig(this, new GlobalConfig());
    }
}
