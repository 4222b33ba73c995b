package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.element;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.marker.JavaVersion;
import org.openrewrite.marker.Markers;
import org.openrewrite.text.PlainText;

class FloorTest {
    private static final String STARTER = dependencies("org.mybatis.spring.boot:mybatis-spring-boot-starter:2.3.2");
    private static final String MYBATIS = dependencies("org.mybatis:mybatis:3.5.19");

    private static String parent(String group, String artifact, String version) {
        return element(
                "parent", element("groupId", group) + element("artifactId", artifact) + element("version", version));
    }

    private static String boot(String version) {
        return parent("org.springframework.boot", "spring-boot-starter-parent", version);
    }

    private static String property(String name, String value) {
        return element("properties", element(name, value));
    }

    private static void assertRefused(Sources sources, String... upgrades) {
        assertThatIllegalStateException()
                .isThrownBy(sources::migrated)
                .withMessage("SQL Provider cannot run in this project yet, so nothing was changed. First:\n  "
                        + String.join("\n  ", upgrades));
    }

    @Test
    void anOldBootAndAnOldJavaAreBothNamed() {
        assertRefused(
                new Sources().with("pom.xml", pom(boot("2.7.18"), property("java.version", "1.8"), STARTER)),
                "upgrade Java from 1.8 to 17 or newer (in the root module)",
                "upgrade Spring Boot from 2.7.18 to 3.0 or newer (in the root module)");
    }

    @Test
    void aVersionMayComeFromAParentInAnotherFolderAndThroughProperties() {
        String bom =
                element("dependencyManagement", dependencies("org.springframework:spring-framework-bom:${spring}"));
        String child = pom(parent("x", "base", "1"), dependencies("org.mybatis:mybatis-spring:2.1.2"));
        assertRefused(
                new Sources()
                        .with(
                                "base/pom.xml",
                                pom(
                                        element("artifactId", "base"),
                                        element(
                                                "properties",
                                                element("spring", "${five}.RELEASE") + element("five", "5.2.9")),
                                        bom))
                        .with("web/pom.xml", child)
                        .with("jobs/pom.xml", child),
                "upgrade Spring Framework from 5.2.9.RELEASE to 6.0 or newer (in jobs, web)");
    }

    @Test
    void theCompilerPluginComesBeforeTheProperties() {
        String plugin =
                element("artifactId", "maven-compiler-plugin") + element("configuration", element("release", "11"));
        assertRefused(
                new Sources()
                        .with(
                                "pom.xml",
                                pom(
                                        property("maven.compiler.release", "17"),
                                        MYBATIS,
                                        element("build", element("plugins", element("plugin", plugin))))),
                "upgrade Java from 11 to 17 or newer (in the root module)");
    }

    @Test
    void whatTheBuildToolResolvedComesBeforeWhatIsDeclared() {
        Builds builds = new Builds();
        builds.addDependency(Path.of("web/pom.xml"), "org.springframework.boot", "spring-boot-starter", "3.2.0");
        builds.addJavaVersion(Path.of("web/pom.xml"), "8");
        SourceFile source = PlainText.builder()
                .sourcePath(Path.of("web/A.java"))
                .markers(Markers.build(List.of(
                        new JavaVersion(Tree.randomId(), "21", "any", "17", "17"),
                        new JavaSourceSet(
                                Tree.randomId(),
                                "main",
                                List.of(),
                                Map.of("org.springframework.boot:spring-boot:2.7.18", List.of())))))
                .build();
        assertThatIllegalStateException()
                .isThrownBy(() -> Floor.check(builds, List.of(source)))
                .withMessageEndingWith("First:\n  upgrade Spring Boot from 2.7.18 to 3.0 or newer (in web)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.0", "3.0.0-RC1", "4.2.0", "10.0.0", "${unknown}", "[2.7,)"})
    void aVersionThatIsNotKnownToBeOlderPasses(String version) {
        assertThat(new Sources().with("pom.xml", pom(boot(version), STARTER)).migrated("pom.xml"))
                .contains("provider-spring-boot-starter");
    }

    @Test
    void aModuleWithoutAPeerAndAProfileMayBeOlder() {
        String profile = element(
                "profiles",
                element(
                        "profile",
                        property("java.version", "8") + dependencies("org.springframework:spring-jdbc:5.3.39")));
        assertThat(new Sources()
                        .with("pom.xml", pom(element("artifactId", "base"), property("java.version", "8")))
                        .with("client/pom.xml", pom(parent("x", "base", "1")))
                        .with(
                                "server/pom.xml",
                                pom(parent("x", "base", "1"), property("java.version", "21"), MYBATIS, profile))
                        .migrated("server/pom.xml"))
                .contains("provider-core");
    }

    @Test
    void aProjectWithoutBootGetsNoneOfItsJars() {
        assertThat(new Sources()
                        .with(
                                "pom.xml",
                                pom(dependencies(
                                        "org.mybatis:mybatis:3.5.19",
                                        "org.mybatis:mybatis-spring:3.0.5",
                                        "tk.mybatis:mapper-spring:5.0.1")))
                        .migrated("pom.xml"))
                .isEqualTo(pom(dependencies("io.sqlprovider:provider-spring:VERSION")));
    }
}
