package io.sqlprovider.plus.mapper;

import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.config.MybatisSqlSessionFactoryBuilder;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.interceptor.OptimisticLockerInnerInterceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.TestDatabase;
import java.util.function.Consumer;

/** Builds the factories of these tests. */
final class Mappers {
    private Mappers() {}

    static Environment environment(TestDatabase db) {
        return new Environment("test", new JdbcTransactionFactory(), db.dataSource());
    }

    static SqlSessionFactory factory(TestDatabase db, Class<?>... mappers) {
        return factory(db, configuration -> {}, mappers);
    }

    static SqlSessionFactory factory(TestDatabase db, Consumer<MybatisConfiguration> settings, Class<?>... mappers) {
        MybatisConfiguration configuration = new MybatisConfiguration(environment(db));
        for (Class<?> mapper : mappers) {
            configuration.addMapper(mapper);
        }
        settings.accept(configuration);
        return new MybatisSqlSessionFactoryBuilder().build(configuration);
    }

    static void addLock(Configuration configuration) {
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
        configuration.addInterceptor(interceptor);
    }
}
