package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradleScriptMigrationTest {
    static final String NEEDS_PLUS = "import com.baomidou.mybatisplus.annotation.IdType;\nclass Audit { IdType key; }";

    private static String groovy(String script) {
        return new Sources().with("build.gradle", script).migrated("build.gradle");
    }

    private static String kotlin(String script) {
        return new Sources().with("build.gradle.kts", script).migrated("build.gradle.kts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            api 'org.mybatis:mybatis:3.5.19' // core       | api 'io.sqlprovider:provider-core:VERSION' // core
            api("org.mybatis:mybatis")                     | api("io.sqlprovider:provider-core:VERSION")
            "api"("org.mybatis:mybatis:${versions.orm}")   | "api"("io.sqlprovider:provider-core:VERSION")
            api 'org.mybatis:mybatis:' + versions['orm']   | api 'io.sqlprovider:provider-core:VERSION'
            api group: 'org.mybatis', name: 'mybatis', version: '3' | api group: 'io.sqlprovider', name: 'provider-core', version: 'VERSION'
            api(group = "org.mybatis", name = "mybatis")   | api(group = "io.sqlprovider", name = "provider-core", version = "VERSION")
            api("org.mybatis", "mybatis", "3")             | api("io.sqlprovider", "provider-core", "VERSION")
            api 'a:b:1', 'org.mybatis:mybatis:3'           | api 'a:b:1', 'io.sqlprovider:provider-core:VERSION'
            ext.deps = [orm: 'org.mybatis:mybatis:3']      | ext.deps = [orm: 'io.sqlprovider:provider-core:VERSION']
            library("orm", "org.mybatis", "mybatis").versionRef("orm") | library("orm", "io.sqlprovider", "provider-core").version("VERSION")
            """)
    void aPeerIsReplacedInTheNotationThatTheScriptUses(String before, String after) {
        assertThat(groovy("dependencies {\n\t" + before + "\n}\n")).isEqualTo("dependencies {\n\t" + after + "\n}\n");
    }

    @Test
    void peersMergeWithinABlockAndTheirCommentsGoWithThem() {
        assertThat(groovy("""
                dependencies {
                    // paging
                    implementation 'com.github.pagehelper:pagehelper:6.1.1'

                    // Database
                    implementation 'org.mybatis:mybatis-spring:3.0.4' // for transactions
                    api 'org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5'
                    testImplementation 'tk.mybatis:mapper:5.0.1'
                    testImplementation 'org.mybatis.spring.boot:mybatis-spring-boot-starter-test:3.0.5'
                }
                project(':tool') {
                    dependencies {
                        implementation 'org.mybatis:mybatis:3.5.19'
                    }
                }
                """)).isEqualTo("""
                dependencies {

                    // Database
                    api 'io.sqlprovider:provider-spring-boot-starter:VERSION'
                    testImplementation 'io.sqlprovider:provider-spring-boot-starter-test:VERSION'
                }
                project(':tool') {
                    dependencies {
                        implementation 'io.sqlprovider:provider-core:VERSION'
                    }
                }
                """);
    }

    @Test
    void whatOtherProjectsSeeAndWhatAConditionGuardsStay() {
        assertThat(groovy("""
                dependencies {
                    api 'org.mybatis:mybatis:3.5.19'
                    implementation 'org.mybatis:mybatis-spring:3.0.4'
                    if (paging)
                        implementation 'com.github.pagehelper:pagehelper:6.1.1'
                    runtimeOnly 'com.h2database:h2'
                }
                """)).isEqualTo("""
                dependencies {
                    api 'io.sqlprovider:provider-core:VERSION'
                    implementation 'io.sqlprovider:provider-spring:VERSION'
                    if (paging)
                        implementation 'io.sqlprovider:provider-core:VERSION'
                    runtimeOnly 'com.h2database:h2'
                }
                """);
    }

    @Test
    void aClosureLosesThePeersVersionAndExclusionsOfPeers() {
        assertThat(kotlin("""
                dependencies {
                    implementation("tk.mybatis:mapper-spring-boot-starter") {
                        version { strictly("5.0.1") }
                        exclude(group = "org.mybatis", module = "mybatis")
                        exclude(group = "ch.qos.logback")
                    }
                    implementation("com.github.pagehelper:pagehelper:6.1.1") { exclude("org.mybatis", "mybatis") }
                }
                """)).isEqualTo("""
                dependencies {
                    implementation("io.sqlprovider:provider-spring-boot-starter:VERSION") {
                        exclude(group = "ch.qos.logback")
                    }
                }
                """);
    }

    @Test
    void myBatisPlusBecomesTwoArtifactsAndItsBomGoes() {
        assertThat(kotlin("""
                dependencies {
                    implementation(platform("com.baomidou:mybatis-plus-bom:3.5.9"))
                    implementation("com.baomidou:mybatis-plus-spring-boot3-starter")
                }
                """)).isEqualTo("""
                dependencies {
                    implementation("io.sqlprovider:provider-spring-boot-starter:VERSION")
                    implementation("io.sqlprovider:provider-plus:VERSION")
                }
                """);
        assertThat(groovy("ext.orm = 'com.baomidou:mybatis-plus:3.5.9'\n"))
                .isEqualTo(
                        "ext.orm = (['io.sqlprovider:provider-spring:VERSION', 'io.sqlprovider:provider-plus:VERSION'])\n");
    }

    @Test
    void aManagedVersionStaysWhereItIsManaged() {
        Map<String, String> files = new Sources()
                .with("build.gradle", """
                        dependencyManagement {
                            dependencies {
                                dependency 'org.mybatis:mybatis:3.5.19'
                                dependency 'org.mybatis:mybatis-spring:3.0.4'
                                dependency 'com.github.pagehelper:pagehelper:6.1.1'
                            }
                        }
                        """)
                .with("data/build.gradle", "dependencies {\n  api 'org.mybatis:mybatis'\n}\n")
                .migrated();

        assertThat(files.get("build.gradle")).isEqualTo("""
                dependencyManagement {
                    dependencies {
                        dependency 'io.sqlprovider:provider-core:VERSION'
                        dependency 'io.sqlprovider:provider-spring:VERSION'
                    }
                }
                """);
        assertThat(files.get("data/build.gradle")).contains("api 'io.sqlprovider:provider-core'\n");
    }

    @Test
    void variablesThatHoldOnlyPeersVersionsBecomeOne() {
        Map<String, String> files = new Sources()
                .with("gradle.properties", "mybatisVersion=3.5.19\n# tk.mybatis\ntk.version = 5.0.1\nshared=6.1.1\n")
                .with("a/build.gradle.kts", """
                        val mybatisVersion: String by project
                        dependencies {
                            api("org.mybatis:mybatis:$mybatisVersion")
                            compileOnly("tk.mybatis:mapper:${property("tk.version")}")
                            runtimeOnly("com.github.pagehelper:pagehelper:${property("shared")}")
                        }
                        description = "with ${property("shared")}"
                        """)
                .with("b/build.gradle", """
                        ext {
                            set('springVersion', "3.0.4")
                        }
                        def starter = '3.0.5'
                        dependencies {
                            api 'org.mybatis:mybatis-spring:' + project.springVersion
                            compileOnly group: 'org.mybatis.spring.boot', name: 'mybatis-spring-boot-starter', version: starter
                        }
                        """)
                .migrated();

        assertThat(files.get("gradle.properties")).isEqualTo("sqlProviderVersion=VERSION\nshared=6.1.1\n");
        assertThat(files.get("a/build.gradle.kts")).isEqualTo("""
                val sqlProviderVersion: String by project
                dependencies {
                    api("io.sqlprovider:provider-core:$sqlProviderVersion")
                    compileOnly("io.sqlprovider:provider-core:${property("sqlProviderVersion")}")
                    runtimeOnly("io.sqlprovider:provider-core:VERSION")
                }
                description = "with ${property("shared")}"
                """);
        assertThat(files.get("b/build.gradle")).isEqualTo("""
                ext {
                    set('sqlProviderVersion', "VERSION")
                }
                def sqlProviderVersion = 'VERSION'
                dependencies {
                    api 'io.sqlprovider:provider-spring:' + project.sqlProviderVersion
                    compileOnly group: 'io.sqlprovider', name: 'provider-spring-boot-starter', version: sqlProviderVersion
                }
                """);
    }

    @Test
    void anOptionalModuleIsAddedToEachProjectThatNeedsIt() {
        Map<String, String> files = new Sources()
                .with("a/build.gradle", "dependencies {\r\n  api 'org.mybatis:mybatis:3.5.19'\r\n}\r\n")
                .with("a/src/main/java/Audit.java", NEEDS_PLUS)
                .with("b/build.gradle.kts", "dependencies {\n  implementation(project(\":a\"))\n}\n")
                .with("b/src/test/java/Check.java", NEEDS_PLUS.replace("Audit", "Check"))
                .with("c/build.gradle", "apply from: '../shared.gradle'\n")
                .with("c/src/main/java/Third.java", NEEDS_PLUS.replace("Audit", "Third"))
                .migrated();

        assertThat(files.get("a/build.gradle")).isEqualTo("""
                        dependencies {
                          api 'io.sqlprovider:provider-core:VERSION'
                          api 'io.sqlprovider:provider-plus:VERSION'
                        }
                        """.replace("\n", "\r\n"));
        assertThat(files.get("b/build.gradle.kts"))
                .startsWith("dependencies {\n  testImplementation(\"io.sqlprovider:provider-plus:VERSION\")\n  impl");
        assertThat(files.get("c/build.gradle"))
                .endsWith("'\n\ndependencies {\n    implementation 'io.sqlprovider:provider-plus:VERSION'\n}\n");
    }

    @Test
    void commentsExclusionsAndTheBuildsOwnLibrariesAreLeftAlone() {
        String script = """
                buildscript {
                    dependencies {
                        classpath 'tk.mybatis:mapper:5.0.1'
                    }
                }
                repositories { maven { url 'https://example.com/*' } }
                dependencies {
                    // api 'org.mybatis:mybatis:3.5.19'
                    /* api 'org.mybatis:mybatis:3.5.19' */
                    api('com.example:other:1') { exclude group: 'org.mybatis', module: 'mybatis' }
                }
                """;

        assertThat(groovy(script)).isEqualTo(script);
    }

    @Test
    void whatCannotBeReplacedIsMarked() {
        assertThat(kotlin("""
                val orm = "com.baomidou:mybatis-plus:3.5.9"
                dependencies {
                    implementation("org.mybatis.caches:mybatis-ehcache:1.3.0")
                    listOf("mybatis").forEach { implementation("org.mybatis:$it:3.5.19") }
                }
                """))
                .contains("// SQL Provider migration: replace mybatis-plus here by hand.")
                .contains("    // SQL Provider migration: mybatis-ehcache has no counterpart. See docs/caching.md")
                .contains("    // SQL Provider migration: replace org.mybatis here by hand.");
    }

    @Test
    void aLibraryThatNeedsMyBatisItselfKeepsTheBuildAsItIs() {
        assertThat(groovy("""
                dependencies {
                    api 'org.mybatis:mybatis:3.5.19'
                    api 'com.mybatis-flex:mybatis-flex-core:1.10.9'
                }
                """)).contains("    api 'org.mybatis:mybatis:3.5.19'\n    //" + JavaImports.STOP_MARK);
    }
}
