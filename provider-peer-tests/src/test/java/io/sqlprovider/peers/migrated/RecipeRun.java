package io.sqlprovider.peers.migrated;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.rewrite.internal.Migration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.java.JavaParser;
import org.openrewrite.properties.PropertiesParser;
import org.openrewrite.tree.ParseError;
import org.openrewrite.xml.XmlParser;
import org.openrewrite.yaml.YamlParser;

/** Runs the recipe on files in memory. */
final class RecipeRun {
    private RecipeRun() {}

    /** Takes and returns each file's text by its path. */
    static Map<String, String> migrate(Map<String, String> files, List<Path> classPath) {
        ExecutionContext context = new InMemoryExecutionContext(e -> {
            throw new AssertionError(e);
        });
        Parser java = JavaParser.fromJavaVersion().classpath(classPath).build();
        List<SourceFile> sources = new ArrayList<>();
        for (Parser parser : List.of(java, new XmlParser(), new YamlParser(), new PropertiesParser())) {
            List<Parser.Input> inputs = files.keySet().stream()
                    .filter(path -> parser.accept(Path.of(path)))
                    .map(path -> Parser.Input.fromString(Path.of(path), files.get(path)))
                    .toList();
            parser.parseInputs(inputs, null, context).forEach(sources::add);
        }
        assertThat(sources).noneMatch(ParseError.class::isInstance);
        Map<String, String> after = new TreeMap<>(files);
        for (Result result : new Migration()
                .run(new InMemoryLargeSourceSet(sources), context)
                .getChangeset()
                .getAllResults()) {
            after.put(
                    result.getAfter().getSourcePath().toString(),
                    result.getAfter().printAll());
        }
        return after;
    }
}
