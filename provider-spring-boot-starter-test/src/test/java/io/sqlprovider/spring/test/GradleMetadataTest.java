package io.sqlprovider.spring.test;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.SpringVersion;

/** Gradle reads a module's {@code module.json} in place of its POM, so the two must not drift apart. */
class GradleMetadataTest {
    @ParameterizedTest
    @ValueSource(strings = {"autoconfigure", "starter", "starter-test"})
    void itListsTheDependenciesThatThePomPassesOn(String module) throws IOException {
        List<String> passedOn = found("(?s)<dependency>(.*?)</dependency>", read(module, "pom.xml")).stream()
                .filter(dependency -> !dependency.contains("<optional>") && !dependency.contains("<scope>test"))
                .map(dependency -> found("<artifactId>(.*?)<", dependency).get(0))
                .toList();

        assertThat(found("\"module\": \"([\\w-]+)\"", read(module, "src/gradle/module.json")))
                .isNotEmpty()
                .isEqualTo(passedOn);
    }

    @Test
    void itPrefersTheSpringThatWeBuildWith() throws IOException {
        assertThat(found("\"prefers\": \"(\\d.*?)\"", read("autoconfigure", "src/gradle/module.json")))
                .containsExactly(SpringVersion.getVersion());
    }

    private static String read(String module, String file) throws IOException {
        return Files.readString(Path.of("..", "provider-spring-boot-" + module, file));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
