package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PlusSettingsMigrationTest {
    private static final String PLUS_STARTER = dependency("com.baomidou", "mybatis-plus-spring-boot3-starter");

    private static String dependency(String group, String artifact) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>3.5.7</version></dependency>"
                .formatted(group, artifact);
    }

    private static Sources dependingOn(String dependencies) {
        return new Sources()
                .with(
                        "pom.xml",
                        "<project><modelVersion>4.0.0</modelVersion><artifactId>a</artifactId><dependencies>"
                                + dependencies + "</dependencies></project>");
    }

    @Test
    void movesTheKeysDropsWhatNothingNeedsAndMarksTheRest() {
        assertThat(dependingOn(PLUS_STARTER).with("application.yml", """
                mybatis-plus:
                  mapperLocations: classpath:m/*.xml
                  type-enums-package: p.enums
                  configuration:
                    log-impl: org.apache.ibatis.logging.stdout.StdOutImpl
                    cache-enabled: false
                  global-config:
                    banner: false
                    db-config:
                      id-type: auto
                      replace-placeholder: true
                mybatis-plus-join.banner: false
                """).migrated("application.yml"))
                .isEqualTo("""
                mybatis-plus:
                  global-config:
                    db-config:
                      # SQL Provider migration: mybatis-plus.global-config.db-config.replace-placeholder has no counterpart. See docs/mybatis-plus.md in SQL Provider's manual.
                      replace-placeholder: true
                provider:
                  mapperLocations: classpath:m/*.xml
                  configuration:
                    cache-enabled: false
                    stream-by-default: false
                  global-config:
                    db-config:
                      id-type: auto
                mybatis-plus-join.banner: false
                """);
    }

    @Test
    void movesAnApplicationsOwnKeysWithTheCodeThatReadsThem() {
        Map<String, String> files = dependingOn(PLUS_STARTER)
                .with("application-dev.properties", "mybatis-plus.mapperPackage=p.mappers\n")
                .with("A.java", """
                        import org.springframework.beans.factory.annotation.Value;
                        import org.springframework.boot.context.properties.ConfigurationProperties;
                        class A {
                            @Value("${mybatis-plus.mapperPackage}") String mappers;
                            @ConfigurationProperties(prefix = "mybatis-plus.global-config") Object global() { return null; }
                            @ConfigurationProperties("mybatis-plus") Object all() { return null; }
                        }
                        """)
                .migrated();

        assertThat(files.get("application-dev.properties")).isEqualTo("provider.mapperPackage=p.mappers\n");
        assertThat(files.get("A.java"))
                .contains("\"${provider.mapperPackage}\"", "\"provider.global-config\"", "(\"provider\")");
    }

    @Test
    void myBatisKeysThatMyBatisPlusNeverReadDoNotComeToLife() {
        Map<String, String> files = dependingOn(PLUS_STARTER)
                .with("application-dev.properties", """
                        mybatis.configuration.map-underscore-to-camel-case=false
                        mybatis.typeAliasesPackage=p.model
                        """)
                .with("A.java", "class A { String key = String.valueOf(\"mybatis.typeAliasesPackage\"); }")
                .migrated();

        assertThat(files.get("application-dev.properties"))
                .doesNotContain("\nprovider.")
                .containsOnlyOnce("SQL Provider migration: MyBatis-Plus did not read mybatis.")
                .endsWith("""
                        mybatis.configuration.map-underscore-to-camel-case=false
                        mybatis.typeAliasesPackage=p.model
                        """);
        assertThat(files.get("A.java")).contains("\"mybatis.typeAliasesPackage\"");
    }

    @Test
    void aProjectOnMyBatisThatOnlyBorrowsClassesKeepsTheDefaultsOfMyBatis() {
        assertThat(dependingOn(dependency("com.baomidou", "mybatis-plus-extension")
                                + dependency("org.mybatis.spring.boot", "mybatis-spring-boot-starter"))
                        .with("application.properties", "mybatis.type-aliases-package=p.model\n")
                        .migrated("application.properties"))
                .contains(
                        "provider.type-aliases-package=p.model",
                        "provider.configuration.map-underscore-to-camel-case=false");
    }
}
