package io.sqlprovider.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.BootConfigurations;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.internal.operations.OperationsAutoConfiguration;
import io.sqlprovider.spring.internal.operations.StatementsEndpoint;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.DuplicateKeyException;

class ObservabilityTest {
    private static final String MAPPER = Cities.class.getName();

    @CacheNamespace
    interface Cities {
        @Insert("insert into city values (#{name})")
        int add(String name);

        @Select("select name from city")
        List<String> all();

        @Select("select name from city")
        Stream<String> stream();

        @Delete("delete from city")
        void neverCalled();
    }

    /** The factory is declared by hand, since that is the harder one to reach. */
    private static ApplicationContextRunner runner(TestDatabase db) {
        db.execute("create table city (name varchar(9) primary key)");
        return new ApplicationContextRunner()
                .withBean("sqlSessionFactory", SqlSessionFactoryBean.class, () -> {
                    SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
                    Configuration configuration = new Configuration();
                    configuration.addMapper(Cities.class);
                    factory.setConfiguration(configuration);
                    factory.setDataSource(db.dataSource());
                    return factory;
                })
                .withConfiguration(AutoConfigurations.of(OperationsAutoConfiguration.class));
    }

    private static ApplicationContextRunner withMetrics(TestDatabase db) {
        return runner(db).withConfiguration(BootConfigurations.named("Observation", "Metrics", "SimpleMetricsExport"));
    }

    private static void work(ApplicationContext context) {
        Cities cities = new SqlSessionTemplate(context.getBean(SqlSessionFactory.class)).getMapper(Cities.class);
        cities.add("Secret");
        cities.add("Oslo");
        assertThatThrownBy(() -> cities.add("Secret")).isInstanceOf(DuplicateKeyException.class);
        for (int i = 0; i < 3; i++) {
            assertThat(cities.all()).hasSize(2);
        }
        assertThat(cities.stream().toList()).hasSize(2);
    }

    @DatabaseTest(Engine.H2)
    void eachStatementIsObservedByIdAndOutcome(TestDatabase db) {
        withMetrics(db).run(context -> {
            work(context);
            MeterRegistry meters = context.getBean(MeterRegistry.class);
            assertThat(meters.get("provider.statement").timers())
                    .extracting(
                            timer -> timer.getId().getTag("statement"),
                            timer -> timer.getId().getTag("outcome"),
                            timer -> timer.count())
                    .containsExactlyInAnyOrder(
                            tuple(MAPPER + ".add", "success", 2L),
                            tuple(MAPPER + ".add", "error", 1L),
                            tuple(MAPPER + ".all", "success", 1L),
                            tuple(MAPPER + ".all", "cached", 2L),
                            tuple(MAPPER + ".stream", "success", 1L));
            assertThat(meters.getMeters().stream()
                            .flatMap(meter -> meter.getId().getTags().stream())
                            .map(Tag::getValue))
                    .noneMatch(value -> value.contains("Secret"));
        });
    }

    @DatabaseTest(Engine.H2)
    void cacheHitsAndMissesAreCounted(TestDatabase db) {
        withMetrics(db).run(context -> {
            work(context);
            assertThat(context.getBean(MeterRegistry.class)
                            .get("provider.cache.gets")
                            .tag("cache", MAPPER)
                            .functionCounters())
                    .extracting(counter -> counter.getId().getTag("result"), counter -> counter.count())
                    .containsExactlyInAnyOrder(tuple("hit", 2.0), tuple("miss", 1.0));
        });
    }

    @DatabaseTest(Engine.H2)
    void theEndpointListsEveryStatementWithItsTotals(TestDatabase db) {
        runner(db)
                .withPropertyValues("management.endpoints.web.exposure.include=statements")
                .run(context -> {
                    work(context);
                    List<StatementsEndpoint.Line> lines = context.getBean(StatementsEndpoint.class)
                            .statements()
                            .statements();
                    assertThat(lines)
                            .extracting("id", "calls", "errors", "rows", "cacheHits")
                            .containsExactlyInAnyOrder(
                                    tuple(MAPPER + ".add", 3L, 1L, 2L, 0L),
                                    tuple(MAPPER + ".all", 3L, 0L, 6L, 2L),
                                    tuple(MAPPER + ".stream", 1L, 0L, 2L, 0L),
                                    tuple(MAPPER + ".neverCalled", 0L, 0L, 0L, 0L));
                    assertThat(lines).allSatisfy(line -> {
                        assertThat(line.source()).contains("Cities");
                        assertThat(line.totalMillis() > 0).isEqualTo(line.calls() > 0);
                    });
                });
    }

    @DatabaseTest(Engine.H2)
    void withNoRegistryAndNoExposedEndpointNothingIsAddedToACall(TestDatabase db) {
        ApplicationContextRunner plain = runner(db);
        FilteredClassLoader bare = new FilteredClassLoader("io.micrometer", "org.springframework.boot.actuate");
        for (ApplicationContextRunner runner : List.of(plain, plain.withClassLoader(bare))) {
            runner.run(context -> assertThat(context.getBean(SqlSessionFactory.class)
                            .getConfiguration()
                            .getInterceptors())
                    .isEmpty());
        }
    }
}
