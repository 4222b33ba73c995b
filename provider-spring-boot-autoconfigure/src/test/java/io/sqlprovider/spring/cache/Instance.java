package io.sqlprovider.spring.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.internal.cache.Region;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.BootConfigurations;
import io.sqlprovider.spring.MapperScan;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.testkit.TestRedis;
import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.boot.context.annotation.Configurations;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.support.TransactionTemplate;

/** One running instance of an application with a cached mapper and one that only writes. */
final class Instance implements AutoCloseable {
    static final String SCHEMA = """
            create table stock (id int primary key, amount int);
            create table shelf (id int primary key, stock_id int);
            insert into stock values (0, 0), (1, 0), (2, 0);
            insert into shelf values (0, 0), (1, 1), (2, 2)
            """;

    @Mapper
    @CacheNamespace
    interface Reads {
        @Select("select amount from stock where id = #{id}")
        int amount(int id);

        @Select("select s.amount from shelf h join stock s on s.id = h.stock_id where h.id = #{id}")
        int joined(int id);

        @Select("select stock_id from shelf where id = #{id}")
        @Result(
                property = "amount",
                column = "stock_id",
                one = @One(select = "io.sqlprovider.spring.cache.Instance$Writes.uncached"))
        Shelf nested(int id);

        @Select("select amount from stock_view where id = #{id}")
        int viewed(int id);
    }

    @Mapper
    interface Writes {
        @Update("update stock set amount = #{amount} where id = #{id}")
        void set(int id, int amount);

        @Select("select amount from stock where id = #{id}")
        int uncached(int id);
    }

    static final class Shelf implements Serializable {
        private static final long serialVersionUID = 1;
        Integer amount;
    }

    @MapperScan(basePackageClasses = Instance.class, annotationClass = Mapper.class)
    static final class Application {}

    final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    final Reads reads;
    final Writes writes;
    final SqlSessionFactory factory;
    final JdbcTemplate jdbc;

    Instance(TestDatabase db, Consumer<AnnotationConfigApplicationContext> change, String... properties) {
        TestPropertyValues.of(
                        "spring.datasource.url=" + db.url(),
                        "spring.datasource.hikari.minimum-idle=0",
                        "spring.datasource.hikari.maximum-pool-size=6")
                .and(properties)
                .applyTo(context);
        change.accept(context);
        context.register(Application.class);
        context.register(Configurations.getClasses(BootConfigurations.named(
                "DataSource", "DataSourceTransactionManager", "JdbcTemplate", "Provider", "ProviderCache")));
        context.refresh();
        reads = context.getBean(Reads.class);
        writes = context.getBean(Writes.class);
        factory = context.getBean("sqlSessionFactory", SqlSessionFactory.class);
        jdbc = context.getBean(JdbcTemplate.class);
    }

    static Instance alone(TestDatabase db, String... properties) {
        return new Instance(db, context -> {}, properties);
    }

    static Instance sharing(TestDatabase db, TestRedis redis, String... properties) {
        Stream<String> shared = Stream.of(
                "spring.data.redis.url=" + redis.url(),
                "provider.cache.redis.enabled=true",
                "provider.cache.redis.key-prefix=" + redis.keyPrefix());
        return new Instance(
                db,
                context -> context.register(Configurations.getClasses(BootConfigurations.named("DataRedis"))),
                Stream.concat(shared, Stream.of(properties)).toArray(String[]::new));
    }

    Writes batched() {
        return new SqlSessionTemplate(factory, ExecutorType.BATCH).getMapper(Writes.class);
    }

    TransactionTemplate transaction(Isolation isolation) {
        TransactionTemplate template = new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
        template.setIsolationLevel(isolation.value());
        return template;
    }

    long hits() {
        return Engine.of(factory.getConfiguration()).sharedCaches().regions().values().stream()
                .mapToLong(Region::hits)
                .sum();
    }

    /** Reads the first amount, and returns whether the shared cache had it. */
    boolean isHit() {
        long before = hits();
        reads.amount(1);
        return hits() > before;
    }

    void awaitHit() {
        await("a cache hit", this::isHit);
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("Time left to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** Does something outside this thread's transaction. */
    static <T> T elsewhere(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start())
                .join();
    }

    void setElsewhere(int amount) {
        CompletableFuture.runAsync(() -> writes.set(1, amount), task -> new Thread(task).start())
                .join();
    }

    @Override
    public void close() {
        context.close();
    }
}
