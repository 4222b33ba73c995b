package io.sqlprovider.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocsExamplesTest {
    private static final Path REPOSITORY = Path.of("").toAbsolutePath().getParent();

    @TempDir
    Path scratch;

    @Test
    void theManualQuotesRealCodeAndItsLinksResolve() throws IOException {
        List<Path> pages = new ArrayList<>(pagesIn(REPOSITORY));
        pages.addAll(pagesIn(REPOSITORY.resolve("docs")));
        List<String> problems = new ArrayList<>();
        for (Path page : pages) {
            problems.addAll(ManualPage.problemsOf(REPOSITORY, page));
        }

        assertThat(pages).isNotEmpty();
        assertThat(problems).isEmpty();
    }

    @Test
    void gettingStartedShowsEveryFileOfItsProject() throws IOException {
        Path project = REPOSITORY.resolve("samples/getting-started");
        List<String> markers;
        try (Stream<Path> buildFiles = Files.list(project);
                Stream<Path> sources = Files.walk(project.resolve("src"))) {
            markers = Stream.concat(buildFiles, sources)
                    .filter(file -> Files.isRegularFile(file) && !isAnEditorsFile(file))
                    .map(file -> REPOSITORY.relativize(file).toString().replace('\\', '/'))
                    .map(path -> "<!-- file: " + path + " -->")
                    .toList();
        }

        assertThat(Files.readAllLines(REPOSITORY.resolve("docs/getting-started.md")))
                .filteredOn(line -> line.startsWith("<!-- file: "))
                .containsExactlyInAnyOrderElementsOf(markers);
    }

    @ParameterizedTest
    @CsvSource({
        "provider-core, annotation/SelectProvider",
        "provider-core, sql/SQL",
        "provider-core, crud/CrudMapper",
        "provider-core, crud/Example",
        "provider-core, page/PageRequest",
        "provider-core, plugin/Interceptor",
        "provider-spring-boot-starter-test, spring/test/ProviderTest",
        "provider-spring-boot-autoconfigure, spring/MapperScan"
    })
    void theJavadocOfATypeThatUsersMeetFirstOpensWithRealCode(String module, String type) throws IOException {
        Path source = REPOSITORY.resolve(module + "/src/main/java/io/sqlprovider/" + type + ".java");
        List<String> markdown = Files.readAllLines(source).stream()
                .takeWhile(line -> !line.equals(" */"))
                .map(line -> line.replaceFirst("^ \\* ?", "")
                        .replace("<pre>{@code", "```java")
                        .replace("}</pre>", "```"))
                .toList();

        assertThat(markdown.stream().takeWhile(line -> !line.startsWith("<p>"))).contains("```java");
        assertThat(ManualPage.problemsOf(REPOSITORY, source, markdown)).isEmpty();
    }

    @Test
    void aWholeFileMayNotDifferAtAll() throws IOException {
        Files.writeString(scratch.resolve("a.yml"), "a:\n  b: 1\nc: 2\n");
        String page = "<!-- file: a.yml -->\n```yaml\n%s\n```\n";

        assertThat(problemsOf(page.formatted("a:\n  b: 1\nc: 2"))).isEmpty();
        assertThat(problemsOf(page.formatted("a:\n  b: 1"))).hasSize(1);
        assertThat(problemsOf(page.formatted("a:\nb: 1\nc: 2"))).hasSize(1);
    }

    @Test
    void anExampleMayDifferInIndentationAndMarkedGaps() throws IOException {
        assertThat(problemsOfExample("  one();\n\n// ...\nthree();")).isEmpty();
    }

    @Test
    void anExampleMayNotChangeReorderOrSilentlyDropLines() throws IOException {
        assertThat(problemsOfExample("one(1);")).hasSize(1);
        assertThat(problemsOfExample("three();\n// ...\none();")).hasSize(1);
        assertThat(problemsOfExample("one();\nthree();")).hasSize(1);
    }

    @Test
    void aJavaExampleMustNameAnExistingFile() throws IOException {
        assertThat(problemsOf("```java\none();\n```"))
                .singleElement()
                .asString()
                .contains("page.md:1", "needs");
        assertThat(problemsOf("<!-- example: Gone.java -->\n```java\n```"))
                .singleElement()
                .asString()
                .contains("no file");
    }

    @Test
    void aLinkMustLeadToAFileAndAHeading() throws IOException {
        assertThat(problemsOf("# The `SQL` builder\n[a](page.md#the-sql-builder) [b](https://example.org) `[c](d)`"))
                .isEmpty();
        assertThat(problemsOf("[a](gone.md) [b](#gone)")).hasSize(2);
    }

    private List<String> problemsOfExample(String code) throws IOException {
        Files.writeString(scratch.resolve("A.java"), "one();\n    two();\nthree();\n");
        return problemsOf("<!-- example: A.java -->\n```java\n" + code + "\n```\n");
    }

    private List<String> problemsOf(String markdown) throws IOException {
        return ManualPage.problemsOf(scratch, Files.writeString(scratch.resolve("page.md"), markdown));
    }

    private static boolean isAnEditorsFile(Path file) {
        return file.getFileName().toString().matches("\\..*|.*\\.iml");
    }

    private static List<Path> pagesIn(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
