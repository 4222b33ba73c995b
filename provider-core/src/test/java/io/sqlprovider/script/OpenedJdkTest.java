package io.sqlprovider.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many applications start with {@code --add-opens}. That must not turn the JDK's private members into properties. */
class OpenedJdkTest {
    @Test
    void statementsRenderAsTheyDoInAClosedJdk(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--add-opens=java.base/java.util=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Renderer.class.getName(),
                        output.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readAllLines(output)).startsWith("Brook", "7").isEqualTo(Renderer.render());
    }

    static final class Renderer {
        private Renderer() {}

        public static void main(String[] arguments) throws Exception {
            Files.write(Path.of(arguments[0]), render());
        }

        static List<String> render() {
            Map<String, Object> names = Map.of("name", "Brook", "list", new ArrayList<>(List.of(1)));
            return List.of(
                    render("${value}", "Brook"),
                    render("${value}", 7),
                    render("${hash}", "Brook"),
                    render("${name.coder}", names),
                    render("${name.latin1}", names),
                    render("${name.isLatin1()}", names),
                    render("${list.elementData}", names),
                    render("${name.length()} ${list.size()}", names));
        }

        private static String render(String script, Object parameter) {
            Configuration configuration = new Configuration();
            Factories.addXml(configuration, "test", "<update id='s'>" + script + "</update>");
            try {
                return configuration
                        .getMappedStatement("s")
                        .getBoundSql(parameter)
                        .getSql()
                        .strip();
            } catch (PersistenceException e) {
                return "refused";
            }
        }
    }
}
