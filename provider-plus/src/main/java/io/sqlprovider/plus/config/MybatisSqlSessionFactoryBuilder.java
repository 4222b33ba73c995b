package io.sqlprovider.plus.config;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.Configuration;

/** A builder that reads a configuration XML file into a {@link MybatisConfiguration}. */
public final class MybatisSqlSessionFactoryBuilder extends SqlSessionFactoryBuilder {

    /** Creates a builder, which holds no state. */
    public MybatisSqlSessionFactoryBuilder() {}

    @Override
    protected Configuration newConfiguration() {
        return new MybatisConfiguration();
    }
}
