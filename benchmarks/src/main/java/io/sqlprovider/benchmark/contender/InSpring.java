package io.sqlprovider.benchmark.contender;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.plus.spring.autoconfigure.MybatisPlusAutoConfiguration;
import io.sqlprovider.spring.MapperScan;
import io.sqlprovider.spring.SqlSessionTemplate;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.LongFunction;
import javax.sql.DataSource;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.support.TransactionTemplate;

/** A Spring Boot application with the starter, on the given pool. */
public final class InSpring implements AutoCloseable {
    @Mapper
    interface Accounts {
        @SelectProvider(type = AccountSql.class, method = "byKey")
        Account byKey(long id);
    }

    /** Not scanned, since a cache anywhere in a factory makes all its calls report to it. */
    @CacheNamespace
    interface Cached extends CachedReads {
        @Override
        @Select(AccountSql.SELECT + " where id <= #{count} order by id")
        List<Account> cachedBeans(int count);
    }

    @EnableAutoConfiguration(exclude = MybatisPlusAutoConfiguration.class)
    @MapperScan(basePackageClasses = InSpring.class, annotationClass = Mapper.class)
    static class Application {}

    private final DataSource pool;
    private final ConfigurableApplicationContext context;

    public InSpring(DataSource pool, String... properties) {
        this.pool = pool;
        this.context = new SpringApplicationBuilder(Application.class)
                .bannerMode(Banner.Mode.OFF)
                .properties(properties)
                .initializers(starting -> starting.getBeanFactory().registerSingleton("dataSource", pool))
                .run();
    }

    /** Returns a read by key that takes part in the thread's transaction, if there is one. */
    public LongFunction<Account> byKey(Contender contender) {
        return switch (contender) {
            case JDBC -> this::byHand;
            case PROVIDER -> context.getBean(Accounts.class)::byKey;
            case JDBC_CLIENT -> new WithJdbcClient(pool)::byKey;
            default -> throw new IllegalArgumentException(contender.label() + " is not set up for Spring");
        };
    }

    public CachedReads cachedReads() {
        SqlSessionTemplate template = context.getBean(SqlSessionTemplate.class);
        template.getConfiguration().addMapper(Cached.class);
        return template.getMapper(Cached.class);
    }

    public TransactionTemplate transactions() {
        return context.getBean(TransactionTemplate.class);
    }

    private Account byHand(long id) {
        Connection connection = DataSourceUtils.getConnection(pool);
        try {
            return JdbcRows.byKey(connection, id);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } finally {
            DataSourceUtils.releaseConnection(connection, pool);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
