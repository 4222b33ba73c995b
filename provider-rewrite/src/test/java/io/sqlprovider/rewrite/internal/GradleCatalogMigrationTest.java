package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class GradleCatalogMigrationTest {
    private static final String CATALOG = "gradle/libs.versions.toml";

    @Test
    void librariesVersionsBundlesAndScriptsMoveTogether() {
        Map<String, String> files = new Sources()
                .with(CATALOG, """
                        [versions]
                        orm = "3.0.5" # the starter
                        h2 = "2.3.232"
                        tk = { strictly = "5.0.1" }

                        [libraries]
                        orm = { module = "org.mybatis.spring.boot:mybatis-spring-boot-starter", version.ref = "orm" }
                        orm-test = { group = "org.mybatis.spring.boot", name = "mybatis-spring-boot-starter-test", version = { ref = "orm" } }
                        h2 = { module = "com.h2database:h2", version.ref = "h2" }
                        # tk.mybatis
                        tk_starter = { module = "tk.mybatis:mapper-spring-boot-starter", version.ref = "tk" }
                        parser = "com.github.pagehelper:sqlparser4.5:6.1.0"

                        [bundles]
                        data = [
                            "orm",
                            "tk-starter", "parser", "h2",
                        ]
                        """)
                .with("build.gradle.kts", """
                        dependencies {
                            api(libs.orm)
                            implementation(libs.tk.starter)
                            implementation(libs.parser)
                            testImplementation(libs.orm.test)
                            runtimeOnly(libs.h2)
                        }
                        val orm = libs.orm.asProvider().get()
                        """)
                .with("src/main/java/Audit.java", GradleScriptMigrationTest.NEEDS_PLUS)
                .with(
                        "buildSrc/src/main/kotlin/data.gradle.kts",
                        "val tk = catalog.findLibrary(\"tk-starter\").get()\n")
                .migrated();

        assertThat(files.get(CATALOG)).isEqualTo("""
                [versions]
                sqlProvider = "VERSION" # the starter
                h2 = "2.3.232"

                [libraries]
                sqlProvider-springBootStarter = { module = "io.sqlprovider:provider-spring-boot-starter", version.ref = "sqlProvider" }
                sqlProvider-springBootStarterTest = { module = "io.sqlprovider:provider-spring-boot-starter-test", version.ref = "sqlProvider" }
                h2 = { module = "com.h2database:h2", version.ref = "h2" }
                sqlProvider-plus = { module = "io.sqlprovider:provider-plus", version.ref = "sqlProvider" }

                [bundles]
                data = [
                    "sqlProvider-springBootStarter",
                    "h2"
                ]
                """);
        assertThat(files.get("build.gradle.kts")).isEqualTo("""
                dependencies {
                    api(libs.sqlProvider.springBootStarter)
                    api(libs.sqlProvider.plus)
                    testImplementation(libs.sqlProvider.springBootStarterTest)
                    runtimeOnly(libs.h2)
                }
                val orm = libs.sqlProvider.springBootStarter.get()
                """);
        assertThat(files.get("buildSrc/src/main/kotlin/data.gradle.kts"))
                .contains("findLibrary(\"sqlProvider.springBootStarter\")");
    }

    @Test
    void aVersionThatAScriptReadsStaysInACatalogOfAnyName() {
        Map<String, String> files = new Sources()
                .with("settings.gradle", "versionCatalogs {\n  deps {\n    from(files('gradle/all.toml'))\n  }\n}\n")
                .with("gradle/all.toml", """
                        [versions]
                        orm = "3.5.19"
                        [libraries]
                        orm = { module = "org.mybatis:mybatis", version.ref = "orm" }
                        """)
                .with("build.gradle", "println deps.versions.orm\ndependencies {\n  api deps.orm\n}\n")
                .migrated();

        assertThat(files.get("gradle/all.toml"))
                .contains("orm = \"3.5.19\"")
                .contains("sqlProvider-core = { module = \"io.sqlprovider:provider-core\", version = \"VERSION\" }");
        assertThat(files.get("build.gradle")).contains("deps.versions.orm\n", "api deps.sqlProvider.core\n");
    }

    @Test
    void aPeerInABundleCountsAsADependency() {
        Map<String, String> files = new Sources()
                .with(CATALOG, """
                        [libraries]
                        tk = "tk.mybatis:mapper-spring-boot-starter:5.0.1"
                        [bundles]
                        data = ["tk"]
                        """)
                .with("build.gradle", "dependencies {\n  api libs.bundles.data\n}\n")
                .with("src/main/resources/application.properties", "server.port=80\n")
                .migrated();

        assertThat(files.get(CATALOG)).contains("data = [\"sqlProvider-springBootStarter\"]");
        assertThat(files.get("src/main/resources/application.properties"))
                .contains("provider.crud.inherit-table=false");
    }

    @Test
    void whatCannotBeReplacedIsMarked() {
        assertThat(new Sources().with(CATALOG, """
                        [libraries]
                        cache = "org.mybatis.caches:mybatis-ehcache:1.3.0"
                        orm.module = "org.mybatis:mybatis"
                        orm.version = "3.5.19"
                        """).migrated(CATALOG))
                .contains("# SQL Provider migration: mybatis-ehcache has no counterpart.")
                .contains("# SQL Provider migration: replace org.mybatis here by hand.");
    }
}
