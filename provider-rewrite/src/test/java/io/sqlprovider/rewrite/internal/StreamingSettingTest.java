package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A migrated project goes on reading cursors as MyBatis does, or is told where to see to that. */
class StreamingSettingTest {
    private static final String PROPERTY = "provider.configuration.stream-by-default=false\n";
    private static final String MARK = "streamByDefault set to false";
    private static final String DOCTYPE =
            "<!DOCTYPE configuration PUBLIC \"-//mybatis.org//DTD Config 3.0//EN\" \"https://mybatis.org/dtd/mybatis-3-config.dtd\">\n";

    private static Sources onMyBatis() {
        return new Sources().with("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><dependencies><dependency>
                <groupId>org.mybatis</groupId><artifactId>mybatis</artifactId><version>3.5.19</version>
                </dependency></dependencies></project>""");
    }

    private static String migrated(String file, String text) {
        return onMyBatis().with(file, text).migrated(file);
    }

    @Test
    void theKeyJoinsTheDeepestYamlBlockThatFits() {
        assertThat(migrated("application.yml", "mybatis:\n  configuration:\n    cache-enabled: false\nport: 1\n"))
                .isEqualTo(
                        "provider:\n  configuration:\n    cache-enabled: false\n    stream-by-default: false\nport: 1\n");
        assertThat(migrated("application.yml", "mybatis:\n  executor-type: reuse\n"))
                .isEqualTo("provider:\n  executor-type: reuse\n  configuration.stream-by-default: false\n");
    }

    @Test
    void aFileWithoutSuchKeysGetsIt() {
        assertThat(migrated("application.yml", "port: 1\n"))
                .isEqualTo("port: 1\nprovider.configuration.stream-by-default: false\n");
        assertThat(migrated("application.properties", "port=1\n")).isEqualTo("port=1\n" + PROPERTY);
        assertThat(migrated("application.properties", "")).isEqualToIgnoringNewLines(PROPERTY);
        assertThat(migrated("application.properties", "\n")).isEqualToIgnoringNewLines(PROPERTY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# Nothing yet\n", "spring.config.activate.on-profile: dev\nport: 1\n"})
    void aPropertiesFileIsMadeWhereYamlHasNoPlaceForAllProfiles(String yaml) {
        Map<String, String> files = onMyBatis()
                .with("src/main/kotlin/A.kt", "@SpringBootApplication class A")
                .with("src/main/resources/application.yml", yaml)
                .migrated();

        assertThat(files)
                .containsEntry("src/main/resources/application.yml", yaml)
                .containsEntry("src/main/resources/application.properties", PROPERTY);
    }

    @Test
    void theProjectsOwnChoiceStays() {
        String chosen = "provider.configuration.streamByDefault=true\n";

        assertThat(migrated("application.properties", chosen)).isEqualTo(chosen);
    }

    @Test
    void aProjectThatIsNotOnMyBatisIsLeftAlone() {
        assertThat(new Sources()
                        .with("application.yml", "port: 1\n")
                        .with("a.xml", DOCTYPE + "<configuration/>")
                        .migrated())
                .isEqualTo(Map.of("application.yml", "port: 1\n", "a.xml", DOCTYPE + "<configuration/>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\n    <settings/>",
                "\n    <settings>\n        <setting name=\"logImpl\" value=\"SLF4J\"/>\n    </settings>"
            })
    void aConfigurationFileGetsItAfterItsProperties(String settings) {
        String file = DOCTYPE + "<configuration>\n    <properties/>%s\n    <mappers/>\n</configuration>\n";

        assertThat(migrated("a.xml", file.formatted(settings)))
                .isEqualTo(
                        file.formatted(
                                "\n    <settings>\n        <setting name=\"streamByDefault\" value=\"false\"/>\n    </settings>"));
    }

    @Test
    void anEmptyConfigurationFileGetsItAndALoggersDoesNot() {
        assertThat(migrated("a.xml", DOCTYPE + "<configuration/>"))
                .endsWith(
                        "<configuration>\n  <settings>\n    <setting name=\"streamByDefault\" value=\"false\"/>\n  </settings>\n</configuration>");
        assertThat(migrated("logback.xml", "<configuration/>")).isEqualTo("<configuration/>");
    }

    @Test
    void aConfigurationInALocalVariableGetsTheSetter() {
        assertThat(migrated("A.java", """
                import org.apache.ibatis.session.Configuration;
                import org.mybatis.spring.SqlSessionFactoryBean;
                class A {
                    void factory() {
                        var settings = new Configuration();
                        new SqlSessionFactoryBean().setConfiguration(settings);
                    }
                }
                """))
                .contains("new Configuration();\n        settings.setStreamByDefault(false);\n        new Sql")
                .doesNotContain(MARK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Object settings = new tk.mybatis.mapper.session.Configuration();",
                "Object settings() { return new org.apache.ibatis.session.Configuration(); }",
                "void factory() { var bean = new org.mybatis.spring.SqlSessionFactoryBean(); }"
            })
    void anyOtherFactoryInJavaIsMarked(String member) {
        assertThat(migrated("A.java", "class A {\n" + member + "\n}"))
                .contains(MARK)
                .doesNotContain("setStreamByDefault");
    }

    @Test
    void aSpringBeanIsMarkedUnlessItHasAConfigurationFile() {
        String beans =
                "<beans><bean class=\"org.mybatis.spring.SqlSessionFactoryBean\"><property name=\"%s\"/></bean></beans>";

        assertThat(migrated("beans.xml", beans.formatted("dataSource"))).contains(MARK);
        assertThat(migrated("beans.xml", beans.formatted("configLocation"))).doesNotContain(MARK);
    }
}
