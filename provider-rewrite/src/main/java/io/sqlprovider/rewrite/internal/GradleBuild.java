package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.openrewrite.SourceFile;

/** The files of a Gradle build: scripts in Groovy or Kotlin, version catalogs and {@code gradle.properties}. */
final class GradleBuild {
    private static final Pattern CATALOG_NAME =
            Pattern.compile("(?:(?:create|register)\\(\\s*[\"'](\\w+)[\"']\\s*\\)|\\b(\\w+))\\s*\\{\\s*from\\b");
    private static final Pattern PEER_GROUP = Pattern.compile(
            "[\"']((?:(?:org|tk)\\.mybatis|com\\.github\\.pagehelper|com\\.baomidou(?=:mybatis))(?:\\.spring\\.boot)?)[:\"']");

    private final Map<Path, GradleText> files = new TreeMap<>();
    private final Map<Path, GradleModule> modules = new TreeMap<>();
    private final List<GradleCatalog> catalogs = new ArrayList<>();
    private final Map<GradleText, List<GradleNotation>> notations = new LinkedHashMap<>();
    private final Set<String> managed = new HashSet<>();
    private GradleVariables variables = new GradleVariables(Map.of());

    static boolean owns(SourceFile file) {
        return GradleText.isGradleFile(file.getSourcePath()) && Encodings.hasText(file);
    }

    static String markOf(Outcome outcome, String artifact) {
        return outcome.is(Outcome.Kind.STOP) ? JavaImports.STOP_MARK : outcome.markOn(artifact);
    }

    void add(SourceFile file) {
        // The byte order mark is printed again with the changed text.
        String text = file.isCharsetBomMarked() ? file.printAll().replaceFirst("^\uFEFF", "") : file.printAll();
        files.put(file.getSourcePath(), new GradleText(file.getSourcePath(), text));
        file.getMarkers().findFirst(GradleModule.class).ifPresent(module -> modules.put(file.getSourcePath(), module));
    }

    /** Ends the survey. A script can only be read with the catalogs at hand. */
    void describeTo(Builds builds) {
        Set<String> catalogNames = new HashSet<>();
        scripts().forEach(script -> CATALOG_NAME
                .matcher(script.code())
                .results()
                .forEach(name -> catalogNames.add(name.group(1) != null ? name.group(1) : name.group(2))));
        for (GradleText file : files.values()) {
            if (file.isCatalog()) {
                catalogs.add(new GradleCatalog(file, catalogNames));
            }
        }
        for (GradleText file : files.values()) {
            if (!file.isCatalog()) {
                notations.put(file, file.isScript() ? GradleNotation.in(file, catalogs) : List.of());
            }
        }
        variables = new GradleVariables(notations);
        modules.forEach((buildFile, module) -> module.describeTo(builds, buildFile));
        scripts().forEach(script -> describe(script, builds));
    }

    private void describe(GradleText script, Builds builds) {
        // What a shared script declares counts for the build as a whole.
        Path buildFile = script.isBuildFile() ? script.path() : Path.of("build.gradle");
        builds.addFile(buildFile);
        for (GradleNotation notation : notationsIn(script)) {
            GradleDeclaration declaration = GradleDeclaration.around(script, notation);
            if (declaration != null && declaration.managed()) {
                managed.add(notation.coordinates());
            } else {
                builds.addDependency(buildFile, notation.group(), notation.artifact(), null);
            }
        }
        catalogs.stream()
                .flatMap(catalog -> catalog.bundledIn(script))
                .forEach(library -> builds.addDependency(buildFile, library.group(), library.artifact(), null));
    }

    private List<GradleText> scripts() {
        return files.values().stream().filter(GradleText::isScript).toList();
    }

    List<GradleNotation> notationsIn(GradleText script) {
        return notations.getOrDefault(script, List.of());
    }

    /** Returns the version to write in place of a peer's, which is empty where the build's constraints give it. */
    String ourVersionFor(GradleNotation peer) {
        return peer.version().isEmpty() && managed.contains(peer.coordinates())
                ? ""
                : variables.ourVersionFor(peer.version());
    }

    SourceFile migrate(SourceFile source, Project project) {
        GradleText file = files.get(source.getSourcePath());
        if (file == null) {
            return source;
        }
        GradleEdits edits = new GradleEdits(file);
        Outcome.Kind marked = project.staysOnMyBatis() ? Outcome.Kind.STOP : Outcome.Kind.MARK;
        for (GradleNotation notation : notationsIn(file)) {
            Outcome outcome = notation.outcome();
            if (outcome != null && outcome.is(marked) && notation.catalog() == null) {
                edits.mark(notation.start(), markOf(outcome, notation.artifact()));
            }
        }
        catalogs.stream()
                .filter(catalog -> catalog.file().equals(file))
                .forEach(catalog -> catalog.mark(edits, marked));
        if (!project.staysOnMyBatis()) {
            replacePeers(file, edits, project);
        }
        String text = edits.result();
        return text.equals(file.text()) ? source : TextStep.withText(source, text);
    }

    private void replacePeers(GradleText file, GradleEdits edits, Project project) {
        if (file.isBuildFile()) {
            project.misreadFiles(file.path()).forEach(misread -> edits.mark(0, Encodings.markOn(misread)));
        }
        if (file.isScript()) {
            new GradleScriptStep(this, file).migrate(edits, additionsTo(file, project));
        }
        if (!file.isCatalog()) {
            variables.migrate(file, edits);
            markUnread(
                    file,
                    edits,
                    at -> GradleNotation.isLeftAlone(file, at)
                            || notationsIn(file).stream()
                                    .anyMatch(notation -> notation.start() <= at && at < notation.end()));
        }
        for (GradleCatalog catalog : catalogs) {
            if (catalog.file().equals(file)) {
                catalog.migrate(edits, scripts(), addedThrough(catalog, project));
                markUnread(file, edits, catalog::reads);
            }
        }
    }

    private static List<Addition> additionsTo(GradleText script, Project project) {
        return script.isBuildFile() ? project.additionsTo(script.path()) : List.of();
    }

    private List<String> addedThrough(GradleCatalog catalog, Project project) {
        return scripts().stream()
                .filter(script -> new GradleScriptStep(this, script).addsThrough(catalog))
                .flatMap(script -> additionsTo(script, project).stream())
                .filter(addition -> addition.group().equals(Tables.GROUP))
                .map(Addition::artifact)
                .toList();
    }

    /** A script can compute a library's name, and what is not understood must not be passed over. */
    private static void markUnread(GradleText file, GradleEdits edits, IntPredicate isRead) {
        PEER_GROUP
                .matcher(file.code())
                .results()
                .filter(group -> !isRead.test(group.start()))
                .forEach(group -> edits.mark(group.start(), unreadMark(group.group(1))));
    }

    static String unreadMark(String library) {
        return Outcome.mark("replace " + library + " here by hand", Outcome.MIGRATION_PAGE);
    }
}
