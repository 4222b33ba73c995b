package io.sqlprovider.spring.autoconfigure;

import static io.sqlprovider.spring.autoconfigure.Applications.AUDIT_ALIASES;
import static io.sqlprovider.spring.autoconfigure.Applications.AUDIT_FILE;
import static io.sqlprovider.spring.autoconfigure.Applications.analysis;
import static io.sqlprovider.spring.autoconfigure.Applications.bank;
import static io.sqlprovider.spring.autoconfigure.Applications.configuration;
import static io.sqlprovider.spring.autoconfigure.Applications.withDatabase;
import static io.sqlprovider.spring.autoconfigure.Applications.withMapper;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.LocalCacheScope;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.audit.AuditEntry;
import io.sqlprovider.spring.audit.AuditLog;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.type.EnumOrdinalTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.jdbc.core.JdbcTemplate;

class PropertiesTest {
    record OwnDialect() implements Dialect {
        @Override
        public String name() {
            return "own";
        }
    }

    @Test
    void settingsOfEveryShapeBind() {
        withDatabase()
                .withPropertyValues(
                        "provider.configuration.mapUnderscoreToCamelCase=true",
                        "provider.configuration.jdbc-type-for-null=null",
                        "provider.configuration.local-cache-scope=statement",
                        "provider.configuration.slow-statement-threshold=250ms",
                        "provider.configuration.lazy-load-trigger-methods=equals,describe",
                        "provider.configuration.dependent-tables.order_line=order_total,sales",
                        "provider.configuration.variables.tablePrefix=t_",
                        "provider.configuration-properties.schema=shop",
                        "provider.configuration.dialect=" + OwnDialect.class.getName(),
                        "provider.configuration.default-enum-type-handler=io.sqlprovider.type.EnumOrdinalTypeHandler",
                        "provider.configuration.log-impl=org.apache.ibatis.logging.stdout.StdOutImpl")
                .run(context -> {
                    Configuration bound = configuration(context);
                    assertThat(bound.isMapUnderscoreToCamelCase()).isTrue();
                    assertThat(bound.getJdbcTypeForNull()).isEqualTo(JdbcType.NULL);
                    assertThat(bound.getLocalCacheScope()).isEqualTo(LocalCacheScope.STATEMENT);
                    assertThat(bound.getSlowStatementThreshold()).hasMillis(250);
                    assertThat(bound.getLazyLoadTriggerMethods()).containsOnly("equals", "describe");
                    assertThat(bound.getDependentTables())
                            .isEqualTo(Map.of("order_line", Set.of("order_total", "sales")));
                    assertThat(bound.getVariables()).isEqualTo(Map.of("tablePrefix", "t_", "schema", "shop"));
                    assertThat(bound.getDialect()).isInstanceOf(OwnDialect.class);
                    assertThat(bound.getTypeHandlerRegistry().getDefaultEnumTypeHandler())
                            .isEqualTo(EnumOrdinalTypeHandler.class);
                });
    }

    @Test
    void environmentVariablesBindInBothSpellings() {
        Map<String, Object> variables =
                Map.of("PROVIDER_CONFIGURATION_CACHE_ENABLED", "false", "PROVIDER_CONFIGURATION_DEFAULTFETCHSIZE", "9");
        withDatabase()
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource("test-systemEnvironment", variables)))
                .run(context -> {
                    assertThat(configuration(context).isCacheEnabled()).isFalse();
                    assertThat(configuration(context).getDefaultFetchSize()).isEqualTo(9);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"cache-enable", "cacheEnabeld", "cache.enabled"})
    void aMisspeltKeyStopsTheStartAndNamesTheNearest(String key) {
        withDatabase()
                .withPropertyValues("provider.configuration." + key + "=false")
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .startsWith("There is no setting provider.configuration.cache")
                        .contains("'cache-enabled'"));
    }

    @Test
    void aMisspeltKeyStopsTheStartBesideAFactoryOfOnesOwnToo() {
        withDatabase()
                .withBean(SqlSessionFactory.class, () -> new SqlSessionFactoryBuilder().build(new Configuration()))
                .withPropertyValues("provider.configuration.cache-enable=false")
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .contains("'cache-enabled'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"log-impl", "vfs-impl", "proxy-factory"})
    void aSettingWithNoMeaningHereIsAccepted(String key) {
        withDatabase()
                .withPropertyValues("provider.configuration." + key + "=org.example.Absent")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void aDialectMayBeGivenByItsName() {
        withDatabase()
                .withPropertyValues("provider.configuration.dialect=oceanbase-oracle")
                .run(context ->
                        assertThat(configuration(context).getDialect()).isSameAs(Dialect.named("OceanBase Oracle")));
        withDatabase()
                .withPropertyValues("provider.configuration.dialect=orakle")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("provider.configuration.dialect", "orakle", "Oracle"));
    }

    @Test
    void aClassOfTheWrongKindIsRefused() {
        withDatabase()
                .withPropertyValues("provider.configuration.dialect=java.lang.String")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "provider.configuration.dialect", "must be a io.sqlprovider.dialect.Dialect"));
    }

    @Test
    void mapperFilesAliasesAndHandlersAreFound() {
        withMapper(AuditLog.class)
                .withPropertyValues(
                        AUDIT_FILE, AUDIT_ALIASES, "provider.type-handlers-package=io.sqlprovider.spring.handlers")
                .run(context -> {
                    context.getBean(AuditLog.class).write("login");
                    assertThat(context.getBean(AuditLog.class).byText("login"))
                            .containsExactly(new AuditEntry("LOGIN", "system"));
                });
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aPatternThatMatchesNothingIsLogged(CapturedOutput output) {
        bank().withPropertyValues("provider.mapper-locations=classpath:nowhere/*.xml")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("no file matches classpath:nowhere/*.xml");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void keysLeftOverFromMyBatisAreLogged(CapturedOutput output) {
        withDatabase().run(context -> assertThat(output).doesNotContain("mybatis.*"));
        withDatabase()
                .withPropertyValues("mybatis.configuration.cache-enabled=false")
                .run(context -> assertThat(output).contains("has mybatis.* properties"));
    }

    @Test
    void aConfigurationFileAppliesAndKeysWinOverIt() {
        withMapper(AuditLog.class)
                .withPropertyValues(
                        AUDIT_ALIASES,
                        "provider.config-location=classpath:audit/config/provider.xml",
                        "provider.configuration-properties.rows=11",
                        "provider.configuration.variables.other=1",
                        "provider.configuration.default-statement-timeout=5")
                .run(context -> {
                    assertThat(configuration(context).getDefaultFetchSize()).isEqualTo(11);
                    assertThat(configuration(context).getDefaultStatementTimeout())
                            .isEqualTo(5);
                    assertThat(configuration(context).getVariables()).containsKeys("rows", "other");
                    assertThat(context.getBean(AuditLog.class).byText("none")).isEmpty();
                });
    }

    @Test
    void aMissingConfigurationFileStopsTheStart() {
        withDatabase()
                .withPropertyValues("provider.config-location=classpath:missing.xml")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("provider.config-location", "missing.xml"));
    }

    @CacheNamespace
    interface Cached {
        @Select("select count(*) from account")
        long count();
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 1"})
    void cacheEnabledSwitchesTheSharedCache(boolean enabled, long seenAfterAHiddenWrite) {
        withMapper(Cached.class)
                .withPropertyValues("provider.configuration.cache-enabled=" + enabled)
                .run(context -> {
                    context.getBean(Cached.class).count();
                    new JdbcTemplate(context.getBean(DataSource.class))
                            .update("insert into account values (1, 'ann', 0)");

                    assertThat(context.getBean(Cached.class).count()).isEqualTo(seenAfterAHiddenWrite);
                });
    }

    @Test
    void mappersMayBeLazyOrScoped() {
        bank().withPropertyValues("provider.lazy-initialization=true", "provider.verify.enabled=false")
                .run(context -> {
                    assertThat(context.getBeanFactory().containsSingleton("accounts"))
                            .isFalse();
                    assertThat(context.getBean(Accounts.class).count()).isZero();
                });
        bank().withPropertyValues("provider.mapper-default-scope=prototype").run(context -> {
            assertThat(context.isPrototype("scopedTarget.accounts")).isTrue();
            assertThat(context.getBean(Accounts.class).count()).isZero();
        });
    }

    @Test
    void theStreamingSettingAndCacheKeyPartBeansReachTheFactory() {
        CacheKeyPart tenant = () -> "acme";

        withDatabase()
                .withPropertyValues("provider.configuration.stream-by-default=false")
                .withBean(CacheKeyPart.class, () -> tenant)
                .run(context -> {
                    var configuration = context.getBean(SqlSessionFactory.class).getConfiguration();
                    assertThat(configuration.isStreamByDefault()).isFalse();
                    assertThat(configuration.getCacheKeyParts()).containsExactly(tenant);
                });
    }
}
