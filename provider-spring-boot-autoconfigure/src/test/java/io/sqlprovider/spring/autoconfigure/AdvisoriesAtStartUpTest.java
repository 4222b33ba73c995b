package io.sqlprovider.spring.autoconfigure;

import static io.sqlprovider.spring.autoconfigure.Applications.withMapper;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.sql.ProviderMethodResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class AdvisoriesAtStartUpTest {
    interface Books {
        @SelectProvider(Sql.class)
        int misspelt(String title, String author);

        @SelectProvider(Sql.class)
        String glued(String title);

        @Select("select ? from ${table}")
        int bare(String table);
    }

    public static final class Sql implements ProviderMethodResolver {
        public static String misspelt(String title) {
            return "select #{titel}";
        }

        public static String glued(String title) {
            return "select '" + title + "'";
        }
    }

    private static ApplicationContextRunner books(String... properties) {
        return withMapper(Books.class)
                .withPropertyValues("provider.verify.database=true")
                .withPropertyValues(properties);
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "warning", "never"})
    void advisoriesAreLoggedAndStopNoStart(String failOn, CapturedOutput output) {
        books("provider.verify.fail-on=" + failOn)
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output)
                .contains("1 advisory finding of kind SQL_INJECTION", "Did you mean 'title'?", "enforce-advisories");
    }

    @Test
    void enforcedAdvisoriesStopTheStartAsFailOnSays() {
        ApplicationContextRunner enforcing = books("provider.verify.enforce-advisories=true");

        enforcing.run(context -> assertThat(context)
                .getFailure()
                .hasMessageContaining("#{titel}")
                .hasMessageNotContaining("SQL_INJECTION"));
        enforcing
                .withPropertyValues("provider.verify.fail-on=warning")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("SQL_INJECTION"));
        enforcing.withPropertyValues("provider.verify.fail-on=never").run(context -> assertThat(context)
                .hasNotFailed());
    }

    @Test
    void providersCanBeLeftUncalled(CapturedOutput output) {
        books("provider.verify.call-providers=false")
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("#{titel}").doesNotContain("SQL_INJECTION");
    }

    @Test
    void theSarifFilePointsAtTheLinesInTheRepository(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("reports/provider.sarif");

        books("provider.verify.sarif=" + file, "provider.verify.enforce-advisories=true")
                .run(context -> assertThat(context).hasFailed());

        Map<String, String> lines = linesByRule(file);
        assertThat(lines).hasSize(4);
        assertThat(Files.readString(file)).contains("In #{{titel}}:");
        assertThat(lines.get("error UNKNOWN_PARAMETER")).contains("select #{titel}");
        assertThat(lines.get("warning SQL_INJECTION")).contains("+ title +");
        assertThat(lines.get("warning BARE_QUESTION_MARK")).contains("int bare(");
        assertThat(lines.get("note TEXT_SUBSTITUTION")).contains("int bare(");
    }

    @Test
    void theSarifFilePointsAtTheSourceOfAMapperFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("provider.sarif");

        withMapper(FindingsAtStartUpTest.Orders.class)
                .withPropertyValues(
                        "provider.mapper-locations=classpath:checked/Orders.xml", "provider.verify.sarif=" + file)
                .run(context -> assertThat(context).hasFailed());

        assertThat(Files.readString(file)).contains("src/test/resources/checked/Orders.xml");
        assertThat(linesByRule(file).get("error UNKNOWN_PARAMETER")).contains("custmerId");
    }

    private static Map<String, String> linesByRule(Path sarif) throws IOException {
        JsonNode report = new JsonMapper().readTree(Files.readString(sarif));
        assertThat(report.get("version").asString()).isEqualTo("2.1.0");
        Map<String, String> lines = new HashMap<>();
        for (JsonNode result : report.at("/runs/0/results")) {
            JsonNode place = result.at("/locations/0/physicalLocation");
            String uri = place.at("/artifactLocation/uri").asString();
            // Outside a Git repository, paths start at the module.
            Path source = Path.of(uri.startsWith("src/") ? "." : "..", uri);
            lines.put(
                    result.get("level").asString() + " " + result.get("ruleId").asString(),
                    Files.readAllLines(source).get(place.at("/region/startLine").asInt() - 1));
        }
        return lines;
    }
}
