package io.sqlprovider.rewrite.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.ParseExceptionResult;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.tree.ParseError;

/**
 * Runs the recipe on a Gradle build. The init script {@code migrate.gradle} starts it, so a build needs no plugin, and
 * nothing that Maven Central lacks. It writes no file unless it can write them all as they should be.
 */
public final class GradleRunner {
    private final Path root;
    private final List<GradleSources.SourceSet> sourceSets;
    private final PrintStream out;

    GradleRunner(Path root, List<GradleSources.SourceSet> sourceSets, PrintStream out) {
        this.root = root;
        this.sourceSets = sourceSets;
        this.out = out;
    }

    /** Takes the root folder, the patch to write on a dry run or else {@code -}, and a description of each source set. */
    public static void main(String[] args) throws IOException {
        List<GradleSources.SourceSet> sourceSets = new ArrayList<>();
        for (String description : List.of(args).subList(2, args.length)) {
            sourceSets.add(GradleSources.SourceSet.read(Path.of(description)));
        }
        GradleRunner runner = new GradleRunner(Path.of(args[0]), sourceSets, System.out);
        try {
            if (args[1].equals("-")) {
                runner.run();
            } else {
                runner.dryRun(Path.of(args[1]));
            }
        } catch (IllegalStateException refusal) {
            if (refusal.getCause() != null) {
                throw refusal;
            }
            System.err.println(refusal.getMessage());
            System.exit(1);
        }
    }

    void run() throws IOException {
        List<String> report = new ArrayList<>();
        for (Result change : changes(report::add)) {
            SourceFile after = Objects.requireNonNull(change.getAfter());
            Path file = root.resolve(after.getSourcePath());
            Files.createDirectories(file.getParent());
            Files.write(file, after.printAllAsBytes());
        }
        report.forEach(out::println);
    }

    void dryRun(Path patch) throws IOException {
        List<String> report = new ArrayList<>();
        String diff = changes(report::add).stream().map(Result::diff).collect(Collectors.joining());
        Files.createDirectories(patch.getParent());
        Files.writeString(patch, diff);
        report.forEach(out::println);
        out.println("This was a dry run. The changes are in " + root.relativize(patch));
    }

    private List<Result> changes(Consumer<String> report) throws IOException {
        List<SourceFile> sources = GradleSources.parse(root, sourceSets);
        List<Throwable> failures = new ArrayList<>();
        ExecutionContext context = new InMemoryExecutionContext(failures::add);
        context.putMessage(Report.OUTPUT, report);
        List<Result> changes = new Migration()
                .run(new InMemoryLargeSourceSet(sources), context)
                .getChangeset()
                .getAllResults();
        if (!failures.isEmpty()) {
            throw new IllegalStateException("The migration failed, and nothing was changed.", failures.get(0));
        }
        for (Result change : changes) {
            requireFaithful(change.getBefore());
        }
        for (SourceFile source : sources) {
            if (source instanceof ParseError error && Encodings.namesAPeer(error)) {
                report.accept("Check " + error.getSourcePath() + " by hand, since it could not be parsed"
                        + error.getMarkers()
                                .findFirst(ParseExceptionResult.class)
                                .map(failure -> " (" + failure.getExceptionType() + ")")
                                .orElse(""));
            }
        }
        return changes;
    }

    /** A file that does not print as it is on disk would be damaged outside the lines that change. */
    private void requireFaithful(@Nullable SourceFile before) throws IOException {
        if (before != null
                && !Arrays.equals(before.printAllAsBytes(), Files.readAllBytes(root.resolve(before.getSourcePath())))) {
            throw new IllegalStateException(before.getSourcePath()
                    + " could not be read without loss, so nothing was changed. Convert it to UTF-8.");
        }
    }
}
