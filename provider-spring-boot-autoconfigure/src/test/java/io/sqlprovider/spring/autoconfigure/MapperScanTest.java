package io.sqlprovider.spring.autoconfigure;

import static io.sqlprovider.spring.autoconfigure.Applications.AUDIT_ALIASES;
import static io.sqlprovider.spring.autoconfigure.Applications.AUDIT_FILE;
import static io.sqlprovider.spring.autoconfigure.Applications.bank;
import static io.sqlprovider.spring.autoconfigure.Applications.withoutDatabase;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.MapperFactoryBean;
import io.sqlprovider.spring.MapperScan;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.audit.AuditEntry;
import io.sqlprovider.spring.audit.AuditLog;
import io.sqlprovider.spring.audit.Notifier;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.sql.MappedStatement;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan.Filter;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator;
import org.springframework.context.annotation.Primary;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

class MapperScanTest {
    private static final String AUDIT = "io.sqlprovider.spring.audit";
    private static final String BANK = "io.sqlprovider.spring.bank";

    private static ApplicationContextRunner scanning(Class<?>... configurations) {
        return bank().withPropertyValues(AUDIT_FILE, AUDIT_ALIASES).withUserConfiguration(configurations);
    }

    private static DataSource database() {
        return new EmbeddedDatabaseBuilder()
                .setType(EmbeddedDatabaseType.H2)
                .generateUniqueName(true)
                .addScript("audit/tables.sql")
                .build();
    }

    private static int entriesIn(ApplicationContext context, String dataSource) {
        return new JdbcTemplate(context.getBean(dataSource, DataSource.class))
                .queryForObject("select count(*) from audit", Integer.class);
    }

    @MapperScan("${mappers}")
    static class ByPlaceholder {}

    @Test
    void aScanTakesOverAndNeedsNoAnnotationOnTheMappers() {
        scanning(ByPlaceholder.class)
                .withPropertyValues("mappers=io.sqlprovider.*.audit")
                .run(context -> {
                    assertThat(context).doesNotHaveBean(Accounts.class);
                    assertThat(context.getBean("auditLog", AuditLog.class).byText("none"))
                            .isEmpty();
                });
    }

    @MapperScan(value = AUDIT, lazyInitialization = "${lazy:true}")
    static class Resolved {}

    @MapperScan(value = AUDIT, lazyInitialization = "${lazy:true}", processPropertyPlaceHolders = false)
    static class Unresolved {}

    @Test
    void placeholdersInOptionsAreResolvedUnlessThatIsSwitchedOff() {
        Map.of(Resolved.class, true, Unresolved.class, false)
                .forEach((scan, lazy) -> scanning(scan).run(context -> assertThat(context.getBeanFactory()
                                .getBeanDefinition("auditLog")
                                .isLazyInit())
                        .isEqualTo(lazy)));
    }

    @MapperScan(value = AUDIT, defaultScope = "prototype")
    static class Scoped {}

    @Test
    void aScanGivesItsMappersAScope() {
        scanning(Scoped.class).run(context -> {
            assertThat(context.getBeanFactory()
                            .getBeanDefinition("scopedTarget.auditLog")
                            .getScope())
                    .isEqualTo("prototype");
            assertThat(context.getBean("auditLog", AuditLog.class).byText("none"))
                    .isEmpty();
        });
    }

    @MapperScan(
            basePackages = {AUDIT, BANK},
            annotationClass = Mapper.class,
            nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class)
    static class ByAnnotation {}

    @MapperScan(
            basePackageClasses = {AuditLog.class, Accounts.class},
            excludeFilters = {
                @Filter(type = FilterType.REGEX, pattern = ".*${unwanted:Notifier}"),
                @Filter(Mapper.class)
            })
    static class Excluding {}

    interface Marker {}

    interface Marked extends Marker {
        @Select("select 1")
        int one();
    }

    static class OwnFactoryBean<T> extends MapperFactoryBean<T> {}

    @MapperScan(markerInterface = Marker.class, factoryBean = OwnFactoryBean.class)
    static class ByMarker {}

    @Test
    void filtersChooseTheInterfaces() {
        scanning(ByAnnotation.class).run(context -> assertThat(context)
                .getBeanNames(MapperFactoryBean.class)
                .containsExactly("&" + Accounts.class.getName()));
        scanning(Excluding.class).run(context -> assertThat(context)
                .getBeanNames(MapperFactoryBean.class)
                .containsExactly("&auditLog"));
        scanning(ByMarker.class).run(context -> {
            assertThat(context).getBean(MapperFactoryBean.class).isInstanceOf(OwnFactoryBean.class);
            assertThat(context.getBean(Marked.class).one()).isOne();
        });
    }

    @MapperScan(BANK)
    @MapperScan({BANK, AUDIT})
    static class Overlapping {}

    @Test
    void scansMayOverlap() {
        scanning(Overlapping.class)
                .run(context ->
                        assertThat(context).hasSingleBean(Accounts.class).hasSingleBean(AuditLog.class));
    }

    static class OneName implements BeanNameGenerator {
        @Override
        public String generateBeanName(BeanDefinition definition, BeanDefinitionRegistry registry) {
            return "same";
        }
    }

    @MapperScan(value = AUDIT, nameGenerator = OneName.class)
    static class Clashing {}

    @Test
    void twoMappersOfOneNameAreRefused() {
        scanning(Clashing.class).run(context -> assertThat(context)
                .getFailure()
                .hasMessageContainingAll("AuditLog", "Notifier", "nameGenerator"));
    }

    @MapperScan("io.sqlprovider.spring.bank")
    @MapperScan(basePackages = "io.sqlprovider.spring.audit", dataSourceRef = "auditDataSource")
    static class TwoDatabases {
        @Bean
        @Primary
        DataSource dataSource() {
            return database();
        }

        @Bean
        DataSource auditDataSource() {
            return database();
        }
    }

    @Test
    void aSecondDatabaseNeedsOnlyItsDataSource() {
        withoutDatabase()
                .withUserConfiguration(TwoDatabases.class)
                .withPropertyValues(AUDIT_FILE, AUDIT_ALIASES)
                .run(context -> {
                    context.getBean(AuditLog.class).write("login");
                    context.getBean(Accounts.class).execute("insert into audit (entry) values ('a'), ('b')");

                    assertThat(context.getBean(AuditLog.class).byText("login")).hasSize(1);
                    assertThat(entriesIn(context, "auditDataSource")).isOne();
                    assertThat(entriesIn(context, "dataSource")).isEqualTo(2);
                    assertThat(context.getBean(SqlSessionFactory.class)).isSameAs(context.getBean("sqlSessionFactory"));
                });
    }

    @MapperScan(value = BANK, dataSourceRef = "${source}")
    static class ByDataSource {}

    @Test
    void aDataSourceHasOneFactoryHoweverItIsNamed() {
        scanning(ByDataSource.class).withPropertyValues("source=dataSource").run(context -> assertThat(
                        context.getBean("dataSourceSqlSessionFactory"))
                .isSameAs(context.getBean("sqlSessionFactory")));
    }

    @Test
    void aMisspeltDataSourceIsNamedWithTheNearest() {
        scanning(ByDataSource.class).withPropertyValues("source=dataSorce").run(context -> assertThat(context)
                .getFailure()
                .hasMessageContainingAll("'dataSorce'", "'dataSource'"));
    }

    @Test
    void aScanWorksWithoutSpringBoot() {
        new ApplicationContextRunner()
                .withUserConfiguration(ByDataSource.class)
                .withPropertyValues("source=plain")
                .withBean("plain", DataSource.class, MapperScanTest::database)
                .run(context ->
                        assertThat(context.getBean(Accounts.class).count()).isZero());
    }

    @MapperScan(value = BANK, sqlSessionFactoryRef = "firstFactory")
    @MapperScan(value = AUDIT, sqlSessionTemplateRef = "secondTemplate")
    static class OwnFactories {
        @Bean
        DataSource first() {
            return database();
        }

        @Bean
        DataSource second() {
            return database();
        }

        @Bean
        SqlSessionFactoryBean firstFactory(DataSource first) {
            SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
            factory.setDataSource(first);
            // Broken here for want of the alias, which does not matter: its mapper uses the other factory.
            factory.setMapperLocations(new ClassPathResource("audit/AuditLog.xml"));
            return factory;
        }

        @Bean
        SqlSessionFactory secondFactory(DataSource second) throws Exception {
            SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
            factory.setDataSource(second);
            factory.setTypeAliases(AuditEntry.class);
            factory.setMapperLocations(new ClassPathResource("audit/AuditLog.xml"));
            return factory.getObject();
        }

        @Bean
        SqlSessionTemplate secondTemplate(SqlSessionFactory secondFactory) {
            return new SqlSessionTemplate(secondFactory);
        }
    }

    @Test
    void aScanMayNameAFactoryOrATemplate() {
        withoutDatabase().withUserConfiguration(OwnFactories.class).run(context -> {
            context.getBean(AuditLog.class).write("login");

            assertThat(entriesIn(context, "second")).isOne();
            assertThat(context.getBean(Accounts.class).query("select * from audit"))
                    .isEmpty();
        });
    }

    @Test
    void aMapperWithoutADatabaseSaysWhatToDo() {
        withoutDatabase().withUserConfiguration(Overlapping.class).run(context -> assertThat(context)
                .getFailure()
                .rootCause()
                .hasMessageContainingAll("Accounts has no database", "dataSourceRef"));
    }

    @Test
    void allMappersAreRegisteredAtOnceSoNoneIsCompiledTwice() {
        scanning(Overlapping.class)
                .withPropertyValues("provider.verify.enabled=false")
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(context -> {
                    String id = Accounts.class.getName() + ".count";
                    context.getBean(Accounts.class).count();
                    MappedStatement compiled =
                            Applications.configuration(context).getMappedStatement(id);

                    context.getBean(Notifier.class);
                    context.getBean(AuditLog.class).write("login");

                    assertThat(Applications.configuration(context).getMappedStatement(id))
                            .isSameAs(compiled);
                });
    }
}
