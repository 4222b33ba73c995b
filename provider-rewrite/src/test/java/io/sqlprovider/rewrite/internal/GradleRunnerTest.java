package io.sqlprovider.rewrite.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runner on files, without Gradle. {@code .ci/gradle} runs it through the init script. */
class GradleRunnerTest {
    private static final String SCRIPT = "dependencies {\n  api 'org.mybatis:mybatis:3.5.19'\n}\n";
    private static final String MAPPER =
            "import org.apache.ibatis.annotations.Mapper;\n\n/** 用户 */\n@Mapper\ninterface Users {}\n";
    private static final Charset GBK = Charset.forName("GBK");

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path root;

    @BeforeEach
    void writeScript() throws IOException {
        write("build.gradle", SCRIPT, UTF_8);
    }

    private Path write(String path, String text, Charset encoding) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text, encoding);
    }

    private GradleRunner runner(String release, String encoding, Path... more) {
        List<Path> classPath = Stream.concat(
                        Sources.classPath().stream()
                                .filter(jar -> jar.toString().matches(".*mybatis-3[^/]*")),
                        Stream.of(more))
                .toList();
        GradleSources.SourceSet main = new GradleSources.SourceSet(
                root,
                root.resolve("build.gradle"),
                root.resolve("build"),
                List.of(root.resolve("src/main/java")),
                classPath,
                release,
                encoding);
        return new GradleRunner(root, List.of(main), new PrintStream(output, true, UTF_8));
    }

    @Test
    void sourcesAreWrittenBackAndOutputIsLeftAlone() throws IOException {
        Path source = write("src/main/java/build/Users.java", MAPPER, UTF_8);
        Path generated = write("build/generated/Users.java", MAPPER, UTF_8);

        runner("17", "").run();

        assertThat(source).content(UTF_8).contains("io.sqlprovider.annotation.Mapper", "用户");
        assertThat(generated).content(UTF_8).isEqualTo(MAPPER);
        assertThat(output.toString(UTF_8)).contains("Changes 2 files");
    }

    @Test
    void aDryRunOnlyReportsAndWritesAPatch() throws IOException {
        runner("17", "").dryRun(root.resolve("build/rewrite.patch"));

        assertThat(root.resolve("build.gradle")).hasContent(SCRIPT);
        assertThat(root.resolve("build/rewrite.patch")).content().contains("+  api 'io.sqlprovider:provider-core:");
        assertThat(output.toString(UTF_8)).contains("Changes 1 file", "dry run");
    }

    @Test
    void aFileKeepsItsEncodingAndItsByteOrderMark() throws IOException {
        Path source = write("src/main/java/Users.java", MAPPER, GBK);
        Path script = write("build.gradle", "\uFEFF// 依赖\n" + SCRIPT, UTF_8);

        runner("17", "GBK").run();

        assertThat(source).content(GBK).contains("io.sqlprovider.annotation.Mapper", "用户");
        assertThat(script).content(UTF_8).startsWith("\uFEFF// 依赖\n").contains("provider-core");
    }

    @Test
    void aSourceInAnotherEncodingThanTheBuildSaysIsLeftAndReported() throws IOException {
        Path source = write("src/main/java/Users.java", MAPPER, GBK);

        runner("17", "UTF-8").run();
        runner("17", "UTF-8").run();

        assertThat(source).content(GBK).isEqualTo(MAPPER);
        assertThat(root.resolve("build.gradle"))
                .content()
                .containsOnlyOnce("Users.java is not in the project's encoding");
        assertThat(output.toString(UTF_8)).contains("Left to do by hand: 1 place");
    }

    @Test
    void belowTheFloorNothingChanges() {
        assertThatThrownBy(runner("11", "", Path.of("spring-boot-2.7.18.jar"))::run)
                .hasMessageContaining("upgrade Spring Boot from 2.7.18 to 3.0")
                .hasMessageContaining("upgrade Java from 11 to 17");
        assertThat(root.resolve("build.gradle")).hasContent(SCRIPT);
    }

    @Test
    void theInitScriptNamesTheVersionsOfThisBuild() throws IOException {
        String rewrite = Files.readString(Path.of("../pom.xml")).replaceFirst("(?s).*<rewrite.version>(.*?)<.*", "$1");

        assertThat(Path.of("migrate.gradle"))
                .content()
                .contains("providerVersion = '" + Tables.VERSION + "'", "rewriteVersion = '" + rewrite + "'");
    }
}
