package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.element;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which projects get provider-compat, provider-plus and HikariCP, and in which modules. */
class OptionalModulesTest {
    private static final String MYBATIS = "org.mybatis:mybatis:3.5.19";
    private static final String CORE = "io.sqlprovider:provider-core:VERSION";
    private static final String COMPAT = "io.sqlprovider:provider-compat:VERSION";
    private static final String READER =
            "import org.apache.ibatis.io.Resources;\nclass Reader { Resources resources; }";
    private static final String RUNNER = "class Runner { org.apache.ibatis.jdbc.ScriptRunner runner; }";
    private static final String POOL = "class Pool { org.apache.ibatis.datasource.pooled.PooledDataSource pool; }";

    @Test
    void aProjectThatNeedsNothingMoreStaysOnTheCore() {
        Map<String, String> after = new Sources()
                .with("pom.xml", pom(dependencies(MYBATIS)))
                .with("Reader.java", READER)
                .with(
                        "Logs.java",
                        "class Logs { void set() { org.apache.ibatis.logging.LogFactory.useSlf4jLogging(); } }")
                .with("Lacking.java", "class Lacking { org.apache.ibatis.parsing.XNode node; }")
                .with("m.xml", "<result typeHandler=\"org.apache.ibatis.type.BlobTypeHandler\"/>")
                .migrated();
        assertThat(after.get("pom.xml")).isEqualTo(pom(dependencies(CORE)));
        assertThat(after.get("Reader.java")).contains("import io.sqlprovider.session.Resources;");
        assertThat(after.values()).noneMatch(text -> text.contains("compat"));
    }

    @Test
    void oneUseSwitchesTheWholeProjectAndEachModuleGetsWhatItNames() {
        String pom = pom(dependencies(MYBATIS));
        Map<String, String> after = new Sources()
                .with("a/pom.xml", pom)
                .with("a/src/main/java/Reader.java", READER)
                .with("b/pom.xml", pom)
                .with("b/src/test/java/Runner.java", RUNNER)
                .with("c/pom.xml", pom)
                .with("c/src/main/java/Plain.java", "@org.apache.ibatis.annotations.Mapper interface Plain {}")
                .migrated();
        assertThat(after.get("a/src/main/java/Reader.java")).contains("import io.sqlprovider.compat.io.Resources;");
        assertThat(after.get("a/pom.xml")).containsIgnoringWhitespaces(dependencies(CORE, COMPAT));
        assertThat(after.get("c/pom.xml")).isEqualTo(pom(dependencies(CORE)));
        assertThat(after.get("b/pom.xml")).containsIgnoringWhitespaces(dependencies(CORE, COMPAT + ":test"));
    }

    @Test
    void aModuleThatInheritsAllItsDependenciesGetsAListInItsOwnLayout() {
        String parent = pom(
                element("artifactId", "base"),
                element("properties", element("mybatis.version", "3.5.19")),
                dependencies("org.mybatis:mybatis:${mybatis.version}"));
        assertThat(new Sources()
                        .with("pom.xml", parent)
                        .with("a/pom.xml", """
                                <project>
                                    <modelVersion>4.0.0</modelVersion>
                                    <parent><artifactId>base</artifactId></parent>
                                    <artifactId>a</artifactId> <!-- short -->

                                    <build/>
                                </project>
                                """)
                        .with("a/Pool.java", POOL)
                        .migrated("a/pom.xml"))
                .isEqualTo("""
                        <project>
                            <modelVersion>4.0.0</modelVersion>
                            <parent><artifactId>base</artifactId></parent>
                            <artifactId>a</artifactId> <!-- short -->

                            <dependencies>
                                <dependency>
                                    <groupId>io.sqlprovider</groupId>
                                    <artifactId>provider-compat</artifactId>
                                    <version>${sql-provider.version}</version>
                                </dependency>
                                <dependency>
                                    <groupId>com.zaxxer</groupId>
                                    <artifactId>HikariCP</artifactId>
                                    <version>%s</version>
                                </dependency>
                            </dependencies>

                            <build/>
                        </project>
                        """.formatted(Addition.HIKARI_VERSION));
    }

    @Test
    void anEmptyListOfDependenciesIsFilled() {
        assertThat(new Sources()
                        .with("pom.xml", pom("\n<dependencies/>"))
                        .with("Runner.java", RUNNER)
                        .migrated("pom.xml"))
                .isEqualToIgnoringWhitespace(pom(dependencies(COMPAT)));
    }

    @Test
    void aPoolGetsHikariUnlessAStarterBringsIt() {
        String configuration = """
                <!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "mybatis-3-config.dtd">
                <configuration><environments><environment><dataSource type="POOLED"/></environment></environments></configuration>
                """;
        Map<String, String> after = new Sources()
                .with("plain/pom.xml", pom(dependencies(MYBATIS)))
                .with("plain/config.xml", configuration)
                .with(
                        "managed/pom.xml",
                        pom(
                                element(
                                        "dependencyManagement",
                                        dependencies("org.springframework.boot:spring-boot-dependencies:3.2.0")),
                                dependencies(MYBATIS)))
                .with("managed/config.xml", configuration)
                .with("boot/pom.xml", pom(dependencies("org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5")))
                .with("boot/config.xml", configuration)
                .migrated();
        assertThat(after.get("plain/pom.xml"))
                .containsIgnoringWhitespaces(dependencies(CORE, "com.zaxxer:HikariCP:" + Addition.HIKARI_VERSION));
        assertThat(after.get("managed/pom.xml")).containsIgnoringWhitespaces(dependencies(CORE, "com.zaxxer:HikariCP"));
        assertThat(after.get("boot/pom.xml")).doesNotContain("Hikari");
    }

    @Test
    void aKotlinFileCountsToo() {
        Map<String, String> after = new Sources()
                .with("pom.xml", pom(dependencies(MYBATIS)))
                .with(
                        "A.kt",
                        "import org.apache.ibatis.binding.MapperMethod.ParamMap\nimport org.apache.ibatis.jdbc.SqlRunner\n")
                .migrated();
        assertThat(after.get("A.kt"))
                .isEqualTo("import io.sqlprovider.sql.ParamMap\nimport io.sqlprovider.compat.jdbc.SqlRunner\n");
        assertThat(after.get("pom.xml")).containsIgnoringWhitespaces(dependencies(CORE, COMPAT));
    }

    @Test
    void theVersionOfADroppedBomServesItsArtifacts() {
        assertThat(new Sources()
                        .with(
                                "pom.xml",
                                pom(
                                        element("properties", element("plus.version", "3.5.18")),
                                        element(
                                                "dependencyManagement",
                                                dependencies("com.baomidou:mybatis-plus-bom:${plus.version}")),
                                        dependencies("com.baomidou:mybatis-plus-core")))
                        .migrated("pom.xml"))
                .contains(
                        element("sql-provider.version", "VERSION"),
                        dependencies("io.sqlprovider:provider-plus:${sql-provider.version}"))
                .doesNotContain("baomidou");
    }

    @Test
    void theHikariThatIsAddedIsTheOneThatIsTested() {
        assertThat(Sources.classPath()).anyMatch(jar -> jar.endsWith("HikariCP-" + Addition.HIKARI_VERSION + ".jar"));
    }

    @Test
    void myBatisPlusBecomesTheStarterAndProviderPlusWhichBringsCompat() {
        Map<String, String> after = new Sources()
                .with(
                        "pom.xml",
                        pom(dependencies(
                                "com.baomidou:mybatis-plus-spring-boot3-starter:3.5.18",
                                "com.baomidou:mybatis-plus-jsqlparser:3.5.18",
                                "com.baomidou:mybatis-plus-annotation:3.5.18",
                                MYBATIS)))
                .with("Runner.java", RUNNER)
                .with("Tenants.java", """
                        import com.baomidou.mybatisplus.extension.plugins.handler.TenantLineHandler;
                        interface Tenants extends TenantLineHandler {}
                        """)
                .migrated();
        assertThat(after.get("pom.xml"))
                .isEqualTo(pom(dependencies(
                        "io.sqlprovider:provider-spring-boot-starter:VERSION",
                        "io.sqlprovider:provider-plus:VERSION")));
        assertThat(after.get("Tenants.java")).contains("TenantLineHandler has no counterpart");
    }
}
