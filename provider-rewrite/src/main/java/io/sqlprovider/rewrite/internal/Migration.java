package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.properties.PropertiesParser;
import org.openrewrite.properties.tree.Properties;
import org.openrewrite.xml.tree.Xml;
import org.openrewrite.yaml.tree.Yaml;

/** Surveys the whole project, then hands each file to the step for its kind. Run it as {@code MigrateFromMyBatis}. */
public final class Migration extends ScanningRecipe<Project> {
    private static final String REPORT = Report.class.getName();
    private static final String FAILURE = Migration.class.getName() + ".failure";

    @Override
    public String getDisplayName() {
        return "Rewrite MyBatis's names as SQL Provider's";
    }

    @Override
    public String getDescription() {
        return "Changes dependencies, Java code, XML and properties, and marks what has no counterpart.";
    }

    @Override
    public Project getInitialValue(ExecutionContext context) {
        return new Project();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getScanner(Project project) {
        return eachFile(file -> {
            project.survey(file);
            return file;
        });
    }

    @Override
    public Collection<? extends SourceFile> generate(Project project, ExecutionContext context) {
        try {
            project.conclude(file -> migrate(file, project));
        } catch (RuntimeException e) {
            // OpenRewrite would only log it, and go on to change the files without knowing the project.
            context.putMessage(FAILURE, e);
            return List.of();
        }
        context.putMessage(REPORT, project.report());
        List<SourceFile> files = new ArrayList<>();
        for (Path folder : project.foldersWithoutSettings()) {
            Path path = folder.resolve("application.properties");
            String text = new Keys(project, path)
                    .additions().entrySet().stream()
                            .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
                            .collect(Collectors.joining());
            if (!text.isEmpty() && !project.staysOnMyBatis()) {
                new PropertiesParser().parse(text).forEach(file -> files.add(file.withSourcePath(path)));
            }
        }
        // The steps visit these too, and must find the settings made.
        files.forEach(project::survey);
        files.forEach(file -> project.report().addChange(file.getSourcePath()));
        return files;
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getVisitor(Project project) {
        return eachFile(file -> {
            if (!project.isConcluded() || !Encodings.hasText(file)) {
                return file;
            }
            SourceFile result = migrateIfWritable(file, project);
            if (result != file) {
                project.report().addChange(file.getSourcePath());
            }
            if (Encodings.isUnparsed(file) && Encodings.namesAPeer(file)) {
                project.report().addUnparsed(file.getSourcePath());
            }
            project.report().addMarks(file.getSourcePath(), result.printAll());
            return result;
        });
    }

    /** Prints the report. Below the floor it fails the build instead, so that no script goes on as if all were well. */
    @Override
    public void onComplete(ExecutionContext context) {
        RuntimeException failure = context.pollMessage(FAILURE);
        if (failure != null) {
            throw failure;
        }
        Report report = context.pollMessage(REPORT);
        if (report != null) {
            Consumer<String> console = System.out::println;
            context.getMessage(Report.OUTPUT, console).accept(report.text());
        }
    }

    private static SourceFile migrateIfWritable(SourceFile file, Project project) {
        SourceFile migrated = migrate(file, project);
        // OpenRewrite takes every new tree for a change.
        if (migrated == file || migrated.printAll().equals(file.printAll())) {
            return file;
        }
        if (!Encodings.isMisread(file)) {
            return migrated;
        }
        if (Poms.isPom(file) || GradleBuild.owns(file)) {
            throw new IllegalStateException(file.getSourcePath() + " is not in the project's encoding. Convert it.");
        }
        return file;
    }

    private static SourceFile migrate(SourceFile file, Project project) {
        if (file instanceof Xml.Document xml && Poms.isPom(xml)) {
            return new PomStep(project, xml).migrate();
        }
        if (GradleBuild.owns(file)) {
            return project.gradle().migrate(file, project);
        }
        if (file instanceof J.CompilationUnit java) {
            return project.staysOnMyBatis() ? JavaImports.markStops(java) : JavaStep.migrate(java, project);
        }
        if (project.staysOnMyBatis()) {
            return file;
        }
        if (file instanceof Xml.Document xml) {
            return XmlStep.migrate(xml, project);
        }
        if (file instanceof Yaml.Documents yaml) {
            return new YamlStep(project, file.getSourcePath()).migrate(yaml);
        }
        if (file instanceof Properties.File properties) {
            return PropertiesStep.migrate(properties, project);
        }
        return TextStep.migrate(file, project);
    }

    private static TreeVisitor<?, ExecutionContext> eachFile(UnaryOperator<SourceFile> action) {
        return new TreeVisitor<Tree, ExecutionContext>() {
            @Override
            public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
                return tree instanceof SourceFile file ? action.apply(file) : tree;
            }
        };
    }
}
