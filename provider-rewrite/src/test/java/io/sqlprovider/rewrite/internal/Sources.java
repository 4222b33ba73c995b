package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.config.Environment;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.java.JavaParser;
import org.openrewrite.properties.PropertiesParser;
import org.openrewrite.text.PlainTextParser;
import org.openrewrite.tree.ParseError;
import org.openrewrite.xml.XmlParser;
import org.openrewrite.yaml.YamlParser;

/** A project in memory, on which a test runs the recipe as the build plugin would. */
final class Sources {
    static final String TK_IMPORT = "import tk.mybatis.mapper.entity.Example;\n";

    private final Map<String, String> files = new LinkedHashMap<>();

    Sources with(String path, String text) {
        files.put(path, text);
        return this;
    }

    Sources usingTk() {
        return with("Query.java", TK_IMPORT + "class Query { Example example; }");
    }

    /** Returns the files after the recipe, with VERSION for our version. Fails if a second run changes them. */
    Map<String, String> migrated() {
        Map<String, String> once = run(files, report -> {});
        assertThat(run(once, report -> {})).as("after a second run").isEqualTo(once);
        once.replaceAll((path, text) -> text.replace(Tables.VERSION, "VERSION"));
        return once;
    }

    String migrated(String path) {
        return Objects.requireNonNull(migrated().get(path), path);
    }

    String report() {
        StringBuilder report = new StringBuilder();
        run(files, report::append);
        return report.toString();
    }

    static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    private static Map<String, String> run(Map<String, String> files, Consumer<String> report) {
        ExecutionContext context = new InMemoryExecutionContext(e -> {
            throw new AssertionError(e);
        });
        context.putMessage(Report.OUTPUT, report);
        List<Path> libraries = classPath().stream()
                .filter(path ->
                        path.toString().matches(".*(mybatis|pagehelper|lombok-1|spring-|jakarta|provider-core).*"))
                .toList();
        List<Parser> parsers = new ArrayList<>(List.of(new XmlParser(), new YamlParser(), new PropertiesParser()));
        if (files.keySet().stream().anyMatch(path -> path.endsWith(".java"))) {
            parsers.add(JavaParser.fromJavaVersion().classpath(libraries).build());
        }
        parsers.add(new PlainTextParser());
        List<Parser.Input> inputs = new ArrayList<>();
        files.forEach((path, text) -> inputs.add(Parser.Input.fromString(Path.of(path), text)));
        List<SourceFile> sources = new ArrayList<>();
        for (Parser parser : parsers) {
            List<Parser.Input> accepted = inputs.stream()
                    .filter(input -> parser instanceof PlainTextParser || parser.accept(input.getPath()))
                    .toList();
            inputs.removeAll(accepted);
            parser.parseInputs(accepted, null, new InMemoryExecutionContext()).forEach(sources::add);
        }
        assertThat(sources)
                .noneMatch(file ->
                        file instanceof ParseError && !file.getSourcePath().startsWith("unparsable"));
        Map<String, String> after = new LinkedHashMap<>(files);
        for (Result result : Recipes.MIGRATION
                .run(new InMemoryLargeSourceSet(sources), context)
                .getChangeset()
                .getAllResults()) {
            SourceFile file = Objects.requireNonNull(result.getAfter());
            assertThat(after.put(file.getSourcePath().toString(), file.printAll()))
                    .isNotEqualTo(file.printAll());
        }
        return after;
    }

    private static final class Recipes {
        static final org.openrewrite.Recipe MIGRATION = Environment.builder()
                .load(new org.openrewrite.config.YamlResourceLoader(
                        Sources.class.getResourceAsStream("/META-INF/rewrite/sql-provider.yml"),
                        java.net.URI.create("sql-provider.yml"),
                        new java.util.Properties()))
                .build()
                .activateRecipes("io.sqlprovider.MigrateFromMyBatis");
    }
}
