package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces the peers in one Gradle script, in the notation that it uses. Several of them become one of ours. */
final class GradleScriptStep {
    private static final Pattern DEPENDENCIES = Pattern.compile("\\bdependencies\\s*\\{");
    private static final Set<String> UNCONDITIONAL_BLOCKS = Set.of("dependencies", "subprojects", "allprojects");
    private static final Pattern GENERATOR = Pattern.compile("[\"']org\\.mybatis\\.generator:");

    /** What in a peer's closure would be wrong or idle in ours: its version, and exclusions of other peers. */
    private static final Pattern PEER_SETTING = Pattern.compile(
            "\\s*(?:\\bversion\\s*\\{[^{}]*}"
                    + "|\\bexclude\\b[^\n;}]*[\"'](?:(?:org|tk)\\.mybatis|mybatis|com\\.github\\.pagehelper)[^\n;}]*?(?=\\s*[\n;}]))");

    private final GradleBuild build;
    private final GradleText script;
    private final List<GradleDeclaration> declarations = new ArrayList<>();
    private final List<GradleNotation> elsewhere = new ArrayList<>();

    /** One of our artifacts, and the declaration that gives it or is to give it. */
    private record Use(GradleDeclaration declaration, String artifact) {}

    GradleScriptStep(GradleBuild build, GradleText script) {
        this.build = build;
        this.script = script;
        for (GradleNotation notation : build.notationsIn(script)) {
            GradleDeclaration declaration = GradleDeclaration.around(script, notation);
            if (declaration != null) {
                declarations.add(declaration);
            } else if (notation.goes()) {
                elsewhere.add(notation);
            }
        }
    }

    void migrate(GradleEdits edits, List<Addition> additions) {
        List<Use> uses = uses();
        for (GradleDeclaration declaration : declarations) {
            if (declaration.notation().goes()) {
                List<String> artifacts = declaration.notation().replacements().stream()
                        .filter(artifact -> uses.contains(new Use(declaration, artifact)))
                        .toList();
                replace(edits, declaration, artifacts);
            }
        }
        elsewhere.forEach(notation -> replaceInPlace(edits, notation));
        add(edits, additions);
        GENERATOR
                .matcher(script.code())
                .results()
                .forEach(generator -> edits.mark(
                        generator.start(),
                        Outcome.mark("run the recipe again on what this generates", Outcome.MIGRATION_PAGE)));
    }

    /** Returns our artifacts as the script will have them, without those that another in their block brings. */
    private List<Use> uses() {
        List<Use> kept = new ArrayList<>();
        List<Use> replacements = new ArrayList<>();
        for (GradleDeclaration declaration : declarations) {
            GradleNotation notation = declaration.notation();
            if (notation.isOurs()) {
                kept.add(new Use(declaration, notation.artifact()));
            }
            notation.replacements().forEach(artifact -> replacements.add(new Use(declaration, artifact)));
        }
        List<String> widestLast = List.of("implementation", "api");
        replacements.sort(Comparator.comparingInt((Use use) -> -widestLast.indexOf(use.declaration.configuration()))
                .thenComparingInt(use -> PomStep.LAYERS.indexOf(use.artifact)));
        for (Use replacement : replacements) {
            if (kept.stream().noneMatch(other -> covers(other, replacement))) {
                kept.add(replacement);
            }
        }
        return kept;
    }

    /** A managed version covers only its own artifact, since a module may depend on any of them. */
    private boolean covers(Use one, Use other) {
        int layer = PomStep.LAYERS.indexOf(one.artifact);
        boolean brings = !other.declaration.managed() && layer >= 0 && layer < PomStep.LAYERS.indexOf(other.artifact);
        return (brings || one.artifact.equals(other.artifact))
                && script.blockAround(one.declaration.start()) == script.blockAround(other.declaration.start())
                && one.declaration.reaches(other.declaration.configuration())
                && closureOf(other.declaration).isEmpty();
    }

    private void replace(GradleEdits edits, GradleDeclaration declaration, List<String> artifacts) {
        if (artifacts.isEmpty()) {
            edits.removeLines(declaration.start(), declaration.end());
            return;
        }
        GradleNotation peer = declaration.notation();
        String closure = closureOf(declaration);
        String statements = artifacts.stream()
                .map(artifact -> declaration.like(script, declaration.configuration(), spell(peer, artifact)) + closure)
                .collect(Collectors.joining("\n" + script.indent(declaration.start())));
        edits.replace(declaration.start(), declaration.end(), statements);
    }

    /** Returns what follows the notation if a closure is still needed, and else an empty string. */
    private String closureOf(GradleDeclaration declaration) {
        if (declaration.block() < 0) {
            return "";
        }
        StringBuilder closure = new StringBuilder();
        int done = declaration.callEnd();
        for (MatchResult setting : PEER_SETTING
                .matcher(script.code())
                .region(declaration.block(), declaration.end())
                .results()
                .toList()) {
            closure.append(script.text(), done, setting.start());
            done = setting.end();
        }
        closure.append(script.text(), done, declaration.end());
        return closure.toString().matches("[\\s,]*\\{[\\s;]*}") ? "" : closure.toString();
    }

    /** Where no line can be added or removed, only Groovy can give several libraries in the place of one. */
    private void replaceInPlace(GradleEdits edits, GradleNotation peer) {
        List<String> spelled = peer.replacements().stream()
                .map(artifact -> spell(peer, artifact))
                .toList();
        if (spelled.size() == 1) {
            edits.replace(peer.start(), peer.end(), spelled.get(0));
        } else if (spelled.size() > 1 && peer.fitsAList(script)) {
            // In parentheses, since Groovy takes a bracket after a method's name for an index.
            edits.replace(peer.start(), peer.end(), "([" + String.join(", ", spelled) + "])");
        } else {
            edits.mark(peer.start(), GradleBuild.unreadMark(peer.artifact()));
        }
    }

    private String spell(GradleNotation peer, String artifact) {
        return peer.spelling().apply(artifact, build.ourVersionFor(peer));
    }

    /** The declaration beside which further libraries go: in the same block, so that they reach the same projects. */
    private @Nullable GradleDeclaration model() {
        return uses().stream()
                .map(Use::declaration)
                .filter(GradleDeclaration::isMain)
                .filter(declaration -> UNCONDITIONAL_BLOCKS.containsAll(script.blocksAround(declaration.start())))
                .findFirst()
                .orElse(null);
    }

    boolean addsThrough(GradleCatalog catalog) {
        GradleDeclaration model = model();
        return model != null && catalog.equals(model.notation().catalog());
    }

    private void add(GradleEdits edits, List<Addition> additions) {
        GradleDeclaration model = model();
        if (model == null) {
            addToOwnBlock(edits, additions);
            return;
        }
        for (Addition addition : additions) {
            String version = build.ourVersionFor(model.notation());
            String notation = addition.group().equals(Tables.GROUP)
                    ? model.notation()
                            .spelling()
                            .apply(addition.artifact(), version.isEmpty() ? Tables.VERSION : version)
                    : literal(addition);
            String configuration = addition.testOnly() ? "testImplementation" : model.configuration();
            edits.addLine(model.start(), model.end(), model.like(script, configuration, notation));
        }
    }

    private void addToOwnBlock(GradleEdits edits, List<Addition> additions) {
        if (additions.isEmpty()) {
            return;
        }
        MatchResult block = DEPENDENCIES
                .matcher(script.code())
                .results()
                .filter(found -> script.blockAround(found.start()) < 0)
                .filter(found -> script.code()
                        .substring(found.end(), script.lineEnd(found.end()))
                        .isBlank())
                .findFirst()
                .orElse(null);
        String indent = block == null ? "" : script.indent(script.nextLine(block.end()));
        String lines = additions.stream()
                .map(addition -> "\n" + (indent.isEmpty() ? "    " : indent)
                        + (addition.testOnly() ? "testImplementation" : "implementation")
                        + (script.isKotlin() ? "(" + literal(addition) + ")" : " " + literal(addition)))
                .collect(Collectors.joining());
        int at = block == null ? script.text().length() : script.lineEnd(block.end());
        edits.replace(at, at, block == null ? "\ndependencies {" + lines + "\n}\n" : lines);
    }

    private String literal(Addition addition) {
        String quote = script.isKotlin() ? "\"" : "'";
        String version = Objects.requireNonNullElse(addition.version(), "");
        return quote + addition.group() + ":" + addition.artifact() + (version.isEmpty() ? "" : ":" + version) + quote;
    }
}
