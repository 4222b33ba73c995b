package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SettingsMigrationTest {
    private static String migrated(String file, String text) {
        return new Sources().with(file, text).migrated(file);
    }

    @Test
    void movesNestedFlatAndRelaxedKeysInEveryDocument() {
        assertThat(migrated("application.yml", """
                # Data access
                mybatis:
                  mapperLocations: classpath:m/*.xml # all of them
                  configuration:
                    log-impl: org.apache.ibatis.logging.stdout.StdOutImpl
                    default_enum_type_handler: org.apache.ibatis.type.EnumOrdinalTypeHandler
                pagehelper.helperDialect: mysql
                pagehelper.page-size-zero: true
                copy: ${mybatis.mapper-locations}
                ---
                spring.config.activate.on-profile: dev
                mybatis.configuration:
                  log-impl: org.apache.ibatis.logging.stdout.StdOutImpl
                pagehelper: {reasonable: true, banner: false}
                """)).isEqualTo("""
                # Data access
                provider:
                  mapperLocations: classpath:m/*.xml # all of them
                  configuration:
                    default_enum_type_handler: io.sqlprovider.type.EnumOrdinalTypeHandler
                provider.paging.page-size-zero: true
                copy: ${provider.mapper-locations}
                ---
                spring.config.activate.on-profile: dev
                provider.paging: {reasonable: true, banner: false}
                """);
    }

    @Test
    void splitsABlockThatAlsoHoldsOtherKeysAndKeepsTksDefaults() {
        assertThat(new Sources().usingTk().with("application.yml", """
                mapper:
                  mappers:
                    - p.Base
                  ORDER: BEFORE
                  own: 1
                  resolve-class: p.Resolver
                  enumAsSimpleType: true
                  enable-base-result-map-flag: true
                """).migrated("application.yml"))
                .isEqualTo("""
                mapper:
                  own: 1
                  # SQL Provider migration: mapper.resolve-class has no counterpart. See docs/crud.md in SQL Provider's manual.
                  resolve-class: p.Resolver
                provider.crud:
                  before: true
                  enumAsSimpleType: true
                  enable-base-result-map-flag: true
                  use-primitive-type: false
                  inherit-table: false
                provider.configuration.stream-by-default: false
                """);
    }

    @Test
    void joinsABlockThatTheApplicationAlreadyCallsProvider() {
        assertThat(migrated("application.yml", """
                provider:
                    name: acme
                mybatis:
                  mapper-locations:
                    - a.xml
                  configuration:
                    cache-enabled: false
                """)).isEqualTo("""
                provider:
                    name: acme
                    mapper-locations:
                      - a.xml
                    configuration:
                      cache-enabled: false
                """);
    }

    @Test
    void aDroppedKeyLeavesTheCommentsOfItsNeighbours() {
        assertThat(migrated("application.yml", """
                port: 1 # of the server
                pagehelper:
                  helper-dialect: mysql # or h2
                # The name
                name: a
                """)).isEqualTo("""
                port: 1 # of the server
                # The name
                name: a
                """);
    }

    @Test
    void aFileMayBeginOrEndWithKeysThatAreDropped() {
        assertThat(
                        migrated(
                                "application.yml",
                                "# Licence\npagehelper:\n  banner: false\n\n# The name\nname: a # short\npagehelper.debug: true\n"))
                .isEqualTo("# Licence\n# The name\nname: a # short\n");
        assertThat(new Sources()
                        .usingTk()
                        .with("application.yml", "mapper:\n  mappers: p.Base\n")
                        .migrated("application.yml"))
                .isEqualTo("""
                provider.configuration.stream-by-default: false
                provider.crud.use-primitive-type: false
                provider.crud.enum-as-simple-type: false
                provider.crud.inherit-table: false
                """);
        assertThat(migrated("application.yml", "pagehelper:\n  banner: false\n"))
                .isBlank();
    }

    @Test
    void leavesMapperKeysAloneWithoutTk() {
        assertThat(migrated("application.yml", "mapper:\n  style: json\n")).isEqualTo("mapper:\n  style: json\n");
    }

    @Test
    void movesProperties() {
        assertThat(new Sources().usingTk().with("application.properties", """
                mapper.mappers=p.Base
                mapper.not_empty = true
                mapper.order=AFTER
                mybatis.mapper-locations[0]=a.xml,\\
                  b.xml
                pagehelper.dialect=p.Mine
                logging.level.org.apache.ibatis=debug
                #---
                pagehelper.params=count=countSql
                """).migrated("application.properties"))
                .isEqualTo("""
                provider.crud.not_empty = true
                provider.crud.before=false
                provider.mapper-locations[0]=a.xml,\\
                  b.xml
                # SQL Provider migration: pagehelper.dialect has no counterpart. See docs/paging.md in SQL Provider's manual.
                pagehelper.dialect=p.Mine
                logging.level.org.apache.ibatis=debug
                provider.configuration.stream-by-default=false
                provider.crud.use-primitive-type=false
                provider.crud.enum-as-simple-type=false
                provider.crud.inherit-table=false
                #---
                provider.paging.params=count=countSql
                """);
    }

    @Test
    void movesOnlyKnownKeysOutsideSpringBootsFiles() {
        assertThat(migrated("db.properties", "mybatis.version=3\nmybatis.config-location=a.xml\n"))
                .isEqualTo("mybatis.version=3\nprovider.config-location=a.xml\n");
    }

    @Test
    void givesAnApplicationWithoutSettingsThePeersDefaults() {
        assertThat(new Sources()
                        .usingTk()
                        .with("web/src/main/java/A.java", """
                import com.github.pagehelper.Page;
                import org.apache.ibatis.session.RowBounds;
                @SpringBootApplication class A { Page<A> page; Object bounds = new RowBounds(0, 1); }
                """)
                        .migrated("web/src/main/resources/application.properties"))
                .isEqualTo("""
                provider.configuration.stream-by-default=false
                provider.crud.use-primitive-type=false
                provider.crud.enum-as-simple-type=false
                provider.crud.inherit-table=false
                provider.paging.row-bounds=true
                """);
    }
}
