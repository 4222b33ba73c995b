package io.sqlprovider.plus.spring.autoconfigure;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.fill.MetaObjectHandler;
import io.sqlprovider.plus.interceptor.PaginationInnerInterceptor;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.page.Page;
import io.sqlprovider.plus.spring.MybatisSqlSessionFactoryBean;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.autoconfigure.ProviderAutoConfiguration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

@ExtendWith(OutputCaptureExtension.class)
class AutoConfigurationTest {
    public static class Note {
        public @Nullable Long id;
        public @Nullable String shortText;
    }

    @Mapper
    interface Notes extends BaseMapper<Note> {}

    @Mapper
    interface CrudNotes extends CrudMapper<Note> {}

    @AutoConfigurationPackage
    static class Application {}

    private static ApplicationContextRunner application(TestDatabase db) {
        db.execute(
                "create table note (id bigint primary key, short_text varchar(9))",
                "create table old_note (id bigint primary key, short_text varchar(9))",
                "insert into note values (1, 'a'), (2, 'b'), (3, 'c')");
        return new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(ProviderAutoConfiguration.class, MybatisPlusAutoConfiguration.class))
                .withUserConfiguration(Application.class)
                .withBean(DataSource.class, db::dataSource);
    }

    @DatabaseTest(H2)
    void withNoSettingsItHasTheDefaultsOfMyBatisPlusBesideCrudMapper(TestDatabase db, CapturedOutput output) {
        application(db).run(context -> {
            Note note = new Note();
            note.shortText = "new";
            context.getBean(Notes.class).insert(note);

            assertThat(note.id).isGreaterThan(1L << 60);
            assertThat(context.getBean(CrudNotes.class).selectAll())
                    .extracting("shortText")
                    .containsExactly("a", "b", "c", "new");
            assertThat(context.getBean(SqlSessionFactory.class)
                            .getConfiguration()
                            .isMapUnderscoreToCamelCase())
                    .isTrue();
            assertThat(output).doesNotContain("no file matches");
        });
    }

    @DatabaseTest(H2)
    void propertiesWinOverTheDefaults(TestDatabase db, CapturedOutput output) {
        application(db)
                .withPropertyValues(
                        "provider.global-config.db-config.table-prefix=old_",
                        "provider.global-config.db-config.column-underline=true",
                        "provider.configuration.stream-by-default=true",
                        "provider.mapper-locations=classpath*:nowhere/*.xml")
                .run(context -> {
                    assertThat(context.getBean(Notes.class).selectCount(null)).isZero();
                    assertThat(context.getBean(SqlSessionFactory.class)
                                    .getConfiguration()
                                    .isStreamByDefault())
                            .isTrue();
                    assertThat(output)
                            .contains("no file matches classpath*:nowhere")
                            .containsOnlyOnce("does not read")
                            .contains("does not read provider.global-config.db-config.column-underline");
                });
    }

    @ConfigurationProperties("app")
    record OwnProperties(MybatisPlusProperties archive) {}

    @EnableConfigurationProperties(OwnProperties.class)
    static class OwnPrefixes {}

    @DatabaseTest(H2)
    void propertiesThatAreBoundToAnotherPrefixGiveTheSettingsBelowIt(TestDatabase db) {
        application(db)
                .withUserConfiguration(OwnPrefixes.class)
                .withPropertyValues(
                        "provider.configuration.default-fetch-size=1",
                        "app.archive.mapper-locations=classpath*:archive/*.xml",
                        "app.archive.configuration.default-fetch-size=2")
                .run(context -> {
                    assertThat(fetchSize(context.getBean(MybatisPlusProperties.class)))
                            .isOne();
                    assertThat(fetchSize(context.getBean(OwnProperties.class).archive()))
                            .isEqualTo(2);
                    assertThat(context.getBean(SqlSessionFactory.class)
                                    .getConfiguration()
                                    .getDefaultFetchSize())
                            .isOne();
                });
    }

    private static @Nullable Integer fetchSize(MybatisPlusProperties properties) {
        MybatisConfiguration configuration = new MybatisConfiguration();
        properties.getConfiguration().applyTo(configuration);
        return configuration.getDefaultFetchSize();
    }

    @DatabaseTest(H2)
    void eachKindOfCustomizerIsApplied(TestDatabase db) {
        application(db)
                .withBean(
                        MybatisPlusPropertiesCustomizer.class,
                        () -> properties -> properties
                                .setTypeAliasesPackage(Page.class.getPackageName())
                                .getGlobalConfig()
                                .getDbConfig()
                                .setTablePrefix("old_"))
                .withBean(ConfigurationCustomizer.class, () -> configuration -> configuration.setDefaultFetchSize(7))
                .withBean(SqlSessionFactoryBeanCustomizer.class, () -> bean -> bean.setEnvironment("own"))
                .run(context -> {
                    var configuration = context.getBean(SqlSessionFactory.class).getConfiguration();

                    assertThat(context.getBean(Notes.class).selectCount(null)).isZero();
                    assertThat(configuration.getTypeAliasRegistry().getTypeAliases())
                            .containsValue(Page.class);
                    assertThat(configuration.getDefaultFetchSize()).isEqualTo(7);
                    assertThat(configuration.getEnvironment()).extracting("id").isEqualTo("own");
                });
    }

    @DatabaseTest(H2)
    void anInnerInterceptorThatIsABeanNeedsNoOuterOne(TestDatabase db) {
        application(db)
                .withBean(PaginationInnerInterceptor.class, () -> new PaginationInnerInterceptor())
                .run(context -> assertThat(context.getBean(Notes.class)
                                .selectPage(new Page<>(2, 2), null)
                                .getRecords())
                        .hasSize(1));
    }

    @DatabaseTest(H2)
    void aConfigurationFileKeepsTheDefaultsAndMayDeclareTheInterceptors(TestDatabase db) {
        application(db)
                .withPropertyValues("provider.config-location=classpath:plus/config.xml")
                .run(context -> assertThat(context.getBean(Notes.class)
                                .selectPage(new Page<>(), null)
                                .getRecords())
                        .extracting("shortText")
                        .containsExactly("a", "b"));
    }

    @DatabaseTest(H2)
    void anOldKeyThatDecidesWhatIsStoredStopsTheStartUnlessOursAgrees(TestDatabase db, CapturedOutput output) {
        ApplicationContextRunner application = application(db)
                .withPropertyValues(
                        "mybatis-plus.mapper-locations=classpath:m.xml",
                        "mybatis-plus.global-config.dbConfig.logicDeleteField=gone");

        application.run(context -> assertThat(context)
                .getFailure()
                .hasStackTraceContaining("Rename it to provider.global-config.dbconfig.logicdeletefield"));
        application
                .withPropertyValues("provider.global-config.db-config.logic-delete-field=gone")
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(output).contains("mybatis-plus.mapper-locations. Rename mybatis-plus to provider.");
    }

    static class NoFill implements MetaObjectHandler {
        @Override
        public void insertFill(MetaObject row) {}

        @Override
        public void updateFill(MetaObject row) {}
    }

    @AutoConfiguration(before = MybatisPlusAutoConfiguration.class)
    static class OwnFactory {
        @Bean
        SqlSessionFactory ownFactory(DataSource dataSource) throws Exception {
            GlobalConfig settings = new GlobalConfig();
            settings.getDbConfig().setTablePrefix("old_");
            MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
            bean.setDataSource(dataSource);
            bean.setGlobalConfig(settings);
            return bean.getObject();
        }
    }

    @DatabaseTest(H2)
    void itYieldsToTheApplicationsFactoryWhichTakesNoBeansByItself(TestDatabase db) {
        application(db)
                .withConfiguration(AutoConfigurations.of(OwnFactory.class))
                .withBean("one", NoFill.class)
                .withBean("other", NoFill.class)
                .run(context -> {
                    assertThat(context).getBeanNames(SqlSessionFactory.class).containsExactly("ownFactory");
                    assertThat(context.getBean(SqlSessionFactory.class).getConfiguration())
                            .isInstanceOf(MybatisConfiguration.class);
                    assertThat(context.getBean(Notes.class).selectCount(null)).isZero();
                });
    }
}
