package io.sqlprovider.rewrite.internal;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.java.JavaParser;
import org.openrewrite.properties.PropertiesParser;
import org.openrewrite.text.PlainTextParser;
import org.openrewrite.tree.ParsingExecutionContextView;
import org.openrewrite.xml.XmlParser;
import org.openrewrite.yaml.YamlParser;

/** Finds and parses the files of a Gradle build. */
final class GradleSources {
    private static final Pattern TEXT = Pattern.compile(".*\\.(java|kt|groovy|factories|imports)");
    private static final Set<String> OUTPUT_FOLDERS = Set.of("build", "out", "bin", "target");

    /** One source set of one project, as {@code migrate.gradle} describes it. */
    record SourceSet(
            Path project,
            Path buildFile,
            Path output,
            List<Path> folders,
            List<Path> classPath,
            String release,
            String encoding) {

        static SourceSet read(Path description) throws IOException {
            Properties values = new Properties();
            try (Reader text = Files.newBufferedReader(description)) {
                values.load(text);
            }
            return new SourceSet(
                    Path.of(values.getProperty("project")),
                    Path.of(values.getProperty("buildFile")),
                    Path.of(values.getProperty("output")),
                    paths(values.getProperty("folders")),
                    paths(values.getProperty("classPath")),
                    values.getProperty("release"),
                    values.getProperty("encoding"));
        }

        private static List<Path> paths(String list) {
            return Stream.of(list.split(File.pathSeparator, -1))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList();
        }
    }

    private final Path root;
    private final List<SourceSet> sourceSets;
    private final Set<Path> unparsed = new TreeSet<>();
    private final List<SourceFile> parsed = new ArrayList<>();

    private GradleSources(Path root, List<SourceSet> sourceSets) {
        this.root = root;
        this.sourceSets = sourceSets;
    }

    /** Returns the files with paths relative to the root. */
    static List<SourceFile> parse(Path root, List<SourceSet> sourceSets) throws IOException {
        GradleSources sources = new GradleSources(root, sourceSets);
        sources.find(root);
        for (SourceSet set : sourceSets) {
            if (!set.project.startsWith(root)) {
                sources.find(set.project);
            }
        }
        return sources.parse();
    }

    private void find(Path top) throws IOException {
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(top) && isGenerated(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    unparsed.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** A package or a project may be called {@code build} too. */
    private boolean isGenerated(Path folder) {
        String name = String.valueOf(folder.getFileName());
        if (sourceSets.stream().anyMatch(set -> set.project.startsWith(folder))) {
            return false;
        }
        return name.startsWith(".")
                || name.equals("node_modules")
                || sourceSets.stream().anyMatch(set -> set.output.equals(folder))
                || (OUTPUT_FOLDERS.contains(name) && isProject(Builds.folder(folder)));
    }

    private boolean isProject(Path folder) {
        return folder.equals(root)
                || sourceSets.stream().anyMatch(set -> set.project.equals(folder))
                || Stream.of("build.gradle", "build.gradle.kts")
                        .map(folder::resolve)
                        .anyMatch(Files::exists);
    }

    private List<SourceFile> parse() {
        parse(new PlainTextParser(), null, file -> GradleText.isGradleFile(root.relativize(file)));
        parsed.replaceAll(this::withModule);
        for (SourceSet set : sourceSets) {
            parse(
                    JavaParser.fromJavaVersion().classpath(set.classPath).build(),
                    set.encoding.isEmpty() ? null : Charset.forName(set.encoding),
                    file -> file.toString().endsWith(".java")
                            && set.folders.stream().anyMatch(file::startsWith));
        }
        for (Parser parser : List.of(new XmlParser(), new YamlParser(), new PropertiesParser())) {
            parse(parser, null, parser::accept);
        }
        parse(new PlainTextParser(), null, file -> TEXT.matcher(file.toString()).matches());
        return parsed;
    }

    /** Without an encoding, OpenRewrite guesses it. */
    private void parse(Parser parser, @Nullable Charset encoding, Predicate<Path> wanted) {
        List<Path> files = unparsed.stream().filter(wanted).toList();
        files.forEach(unparsed::remove);
        if (!files.isEmpty()) {
            // A parser's failure is also in its result, which the runner reports with the file's name.
            ExecutionContext context = ParsingExecutionContextView.view(new InMemoryExecutionContext(failure -> {}))
                    .setCharset(encoding);
            parser.parse(files, root, context).forEach(parsed::add);
        }
    }

    /** A project without a build file of its own is configured by the root's. */
    private SourceFile withModule(SourceFile file) {
        Path path = root.resolve(file.getSourcePath()).normalize();
        boolean isRoots = root.equals(path.getParent()) && GradleText.isBuildFile(path);
        List<SourceSet> own = sourceSets.stream()
                .filter(set -> set.buildFile.equals(path) || (isRoots && !Files.exists(set.buildFile)))
                .toList();
        if (own.isEmpty()) {
            return file;
        }
        List<Path> classPath =
                own.stream().flatMap(set -> set.classPath.stream()).toList();
        return file.withMarkers(
                file.getMarkers().add(new GradleModule(Tree.randomId(), own.get(0).release, classPath)));
    }
}
