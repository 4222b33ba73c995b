package io.sqlprovider.compat.session;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;

/** What the migration recipe calls in place of the constructor of MyBatis's {@code DefaultSqlSessionFactory}. */
public final class SqlSessionFactories {
    private SqlSessionFactories() {}

    /** Builds the factory of a configuration, as {@link SqlSessionFactoryBuilder#build(Configuration)} does. */
    public static SqlSessionFactory create(Configuration configuration) {
        return new SqlSessionFactoryBuilder().build(configuration);
    }
}
