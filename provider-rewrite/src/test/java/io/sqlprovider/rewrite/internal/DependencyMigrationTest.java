package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.element;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DependencyMigrationTest {
    private static final String STARTER = "org.mybatis.spring.boot:mybatis-spring-boot-starter";

    private static String migrated(String pom) {
        return new Sources().with("pom.xml", pom).migrated("pom.xml");
    }

    @Test
    void severalPeersBecomeOneStarter() {
        assertThat(migrated(pom(dependencies(
                        "org.mybatis:mybatis:3.5.19",
                        STARTER + ":3.0.5",
                        "com.github.pagehelper:pagehelper-spring-boot-starter:2.1.1",
                        "com.github.pagehelper:sqlparser4.9:6.1.0",
                        "tk.mybatis:mapper:5.0.1",
                        "com.h2database:h2",
                        STARTER + "-test::test"))))
                .isEqualTo(pom(dependencies(
                        "io.sqlprovider:provider-spring-boot-starter:VERSION",
                        "com.h2database:h2",
                        "io.sqlprovider:provider-spring-boot-starter-test:VERSION:test")));
    }

    @Test
    void aTestDependencyDoesNotStandInForAWiderOne() {
        assertThat(migrated(
                        pom(dependencies("org.mybatis:mybatis:3:test", "tk.mybatis:mapper:5", STARTER + ":3:test"))))
                .isEqualTo(pom(dependencies(
                        "io.sqlprovider:provider-core:VERSION",
                        "io.sqlprovider:provider-spring-boot-starter:VERSION:test")));
    }

    @Test
    void managedVersionsAndTheirPropertiesServeAllModules() {
        Map<String, String> files = new Sources()
                .with(
                        "pom.xml",
                        pom(
                                element("properties", element("a", "3") + element("b", "5") + element("shared", "6")),
                                element(
                                        "dependencyManagement",
                                        dependencies(
                                                STARTER + ":${a}",
                                                "tk.mybatis:mapper:${b}",
                                                "com.github.pagehelper:pagehelper:${shared}",
                                                "x:y:${shared}"))))
                .with("model/pom.xml", pom(dependencies("com.github.pagehelper:pagehelper")))
                .with(
                        "web/pom.xml",
                        pom(element("profiles", element("profile", dependencies("tk.mybatis:mapper-spring:${b}")))))
                .migrated();
        assertThat(files)
                .containsEntry(
                        "pom.xml",
                        pom(
                                element(
                                        "properties",
                                        element("sql-provider.version", "VERSION") + element("shared", "6")),
                                element(
                                        "dependencyManagement",
                                        dependencies(
                                                "io.sqlprovider:provider-spring-boot-starter:${sql-provider.version}",
                                                "io.sqlprovider:provider-core:${sql-provider.version}",
                                                "x:y:${shared}"))))
                .containsEntry("model/pom.xml", pom(dependencies("io.sqlprovider:provider-core")))
                .containsEntry(
                        "web/pom.xml",
                        pom(element(
                                "profiles",
                                element(
                                        "profile",
                                        dependencies("io.sqlprovider:provider-spring:${sql-provider.version}")))));
    }

    @Test
    void theGeneratorKeepsItsDependenciesAndIsMarked() {
        String plugin = element(
                "plugin", element("groupId", "org.mybatis.generator") + dependencies("tk.mybatis:mapper:${tk}"));
        assertThat(migrated(pom(
                        element("properties", element("tk", "5")),
                        dependencies("tk.mybatis:mapper:${tk}"),
                        element("build", element("plugins", plugin)))))
                .contains(element("tk", "5"), dependencies("io.sqlprovider:provider-core:VERSION"))
                .contains("run the recipe again on what this plugin generates", "-->" + plugin);
    }

    @Test
    void aFileThatWasReadInTheWrongEncodingIsNotWrittenButNamedInItsPom() {
        String settings = "# \uFFFD\uFFFD\nmybatis.executor-type=batch\n";
        Map<String, String> files = new Sources()
                .with("pom.xml", pom())
                .with("web/pom.xml", pom())
                .with("web/src/application.properties", settings)
                .migrated();
        assertThat(files).containsEntry("pom.xml", pom()).containsEntry("web/src/application.properties", settings);
        assertThat(files.get("web/pom.xml")).contains(": src/application.properties is not in the project's encoding");
    }

    @Test
    void aProjectOnMyBatisFlexIsOnlyMarked() {
        Map<String, String> before = Map.of(
                "pom.xml", pom(dependencies("com.mybatis-flex:mybatis-flex-core:1.11.0", STARTER + ":3")),
                "A.java", """
                        package p;
                        import com.mybatisflex.core.BaseMapper;
                        import org.apache.ibatis.annotations.Mapper;
                        @Mapper interface A extends BaseMapper<String> {}
                        """,
                "application.yml", "pagehelper.reasonable: true\n");
        Sources sources = new Sources();
        before.forEach(sources::with);
        Map<String, String> after = sources.migrated();
        assertThat(List.of(after.get("pom.xml"), after.get("A.java")))
                .allMatch(text -> text.contains("needs MyBatis itself"));
        after.replaceAll((path, text) -> text.replaceAll(".*SQL Provider migration.*\n", ""));
        assertThat(after).isEqualTo(before);
    }
}
