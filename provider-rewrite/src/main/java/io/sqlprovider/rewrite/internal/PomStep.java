package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/**
 * Replaces the peers among a POM's dependencies. Several of them become one of ours, and the properties that held their
 * versions become one too. It edits the XML alone, so it needs no repository and covers inactive profiles.
 */
final class PomStep {
    private static final String VERSION_PROPERTY = "sql-provider.version";

    /** Each of these brings those after it. */
    private static final List<String> LAYERS =
            List.of("provider-spring-boot-starter", "provider-spring-boot-autoconfigure", "provider-core");

    private static final List<String> SCOPES_WIDEST_FIRST = List.of("", "compile", "provided", "runtime", "test");

    private final Project project;

    PomStep(Project project) {
        this.project = project;
    }

    Xml.Document migrate(Xml.Document pom) {
        List<String> marks = project.misreadFiles(pom.getSourcePath()).stream()
                .filter(file -> !project.staysOnMyBatis())
                .map(file -> Outcome.mark(
                        file + " is not in the project's encoding, so convert it and run the recipe again",
                        Outcome.MIGRATION_PAGE))
                .toList();
        return pom.withRoot(Tags.markChildren(
                section(pom.getRoot()), child -> child.getName().equals("modelVersion") ? marks : List.of()));
    }

    private Xml.Tag section(Xml.Tag section) {
        return Tags.mapChildren(section, child -> switch (child.getName()) {
            case "profiles", "profile" -> section(child);
            case "dependencyManagement" -> Tags.mapChildren(child, list -> dependencies(list, true));
            case "dependencies" -> dependencies(child, false);
            case "properties" -> project.staysOnMyBatis() ? child : properties(child);
            case "build", "pluginManagement" -> section(child);
            case "plugins" -> project.staysOnMyBatis() ? child : Tags.markChildren(child, PomStep::pluginMarks);
            default -> child;
        });
    }

    private static List<String> pluginMarks(Xml.Tag plugin) {
        return Tags.value(plugin, "groupId").equals("org.mybatis.generator")
                ? List.of(Outcome.mark("run the recipe again on what this plugin generates", Outcome.MIGRATION_PAGE))
                : List.of();
    }

    private Xml.Tag properties(Xml.Tag properties) {
        Set<String> names =
                properties.getChildren().stream().map(Xml.Tag::getName).collect(Collectors.toCollection(HashSet::new));
        return Tags.mapChildren(properties, property -> {
            if (!project.retires(property.getName())) {
                return property;
            }
            return names.add(VERSION_PROPERTY)
                    ? Tags.element(property.getPrefix(), VERSION_PROPERTY, Tables.VERSION)
                    : null;
        });
    }

    private Xml.Tag dependencies(Xml.Tag list, boolean managed) {
        if (project.staysOnMyBatis()) {
            return Tags.markChildren(list, dependency -> marks(dependency, Outcome.Kind.STOP));
        }
        List<Xml.Tag> ours = new ArrayList<>();
        List<Xml.Tag> replacements = new ArrayList<>();
        Xml.Tag replaced = Tags.flatMapChildren(list, dependency -> {
            Outcome outcome = Poms.outcome(dependency);
            if (outcome != null && outcome.is(Outcome.Kind.RENAME)) {
                List<Xml.Tag> counterparts = Stream.of(outcome.value().split(" "))
                        .map(artifact -> replace(dependency, artifact).withId(Tree.randomId()))
                        .toList();
                replacements.addAll(counterparts);
                return counterparts;
            }
            if (Tags.value(dependency, "groupId").equals("io.sqlprovider")) {
                ours.add(dependency);
            }
            return outcome != null && outcome.is(Outcome.Kind.DROP) ? List.of() : List.of(dependency);
        });
        replacements.sort(Comparator.comparingInt(PomStep::narrowness).thenComparingInt(PomStep::layer));
        Set<Xml.Tag> redundant = new HashSet<>();
        for (Xml.Tag replacement : replacements) {
            if (ours.stream().anyMatch(other -> covers(other, replacement, managed))) {
                redundant.add(replacement);
            } else {
                ours.add(replacement);
            }
        }
        Xml.Tag kept = Tags.mapChildren(replaced, dependency -> redundant.contains(dependency) ? null : dependency);
        return Tags.markChildren(kept, dependency -> marks(dependency, Outcome.Kind.MARK));
    }

    private static List<String> marks(Xml.Tag dependency, Outcome.Kind kind) {
        Outcome outcome = Poms.outcome(dependency);
        if (outcome == null || !outcome.is(kind)) {
            return List.of();
        }
        return List.of(
                kind == Outcome.Kind.STOP
                        ? JavaImports.STOP_MARK
                        : outcome.markOn(Tags.value(dependency, "artifactId")));
    }

    /** A managed version covers only its own artifact, since a module may depend on any of them. */
    private static boolean covers(Xml.Tag one, Xml.Tag other, boolean managed) {
        return Poms.coordinates(one).equals(Poms.coordinates(other))
                || (!managed && layer(one) >= 0 && layer(one) < layer(other) && narrowness(one) <= narrowness(other));
    }

    private static int layer(Xml.Tag dependency) {
        return LAYERS.indexOf(Tags.value(dependency, "artifactId"));
    }

    private static int narrowness(Xml.Tag dependency) {
        int scope = Math.max(1, SCOPES_WIDEST_FIRST.indexOf(Tags.value(dependency, "scope")));
        return 2 * scope + (Tags.value(dependency, "optional").equals("true") ? 1 : 0);
    }

    private Xml.Tag replace(Xml.Tag dependency, String artifact) {
        String version =
                project.retires(Poms.versionProperty(dependency)) ? "${" + VERSION_PROPERTY + "}" : Tables.VERSION;
        Xml.Tag replaced = Tags.mapChildren(dependency, child -> switch (child.getName()) {
            case "groupId" -> child.withValue("io.sqlprovider");
            case "artifactId" -> child.withValue(artifact);
            case "version" -> child.withValue(version);
            case "exclusions" -> exclusions(child);
            default -> child;
        });
        if (dependency.getChild("version").isPresent() || project.manages(Poms.coordinates(dependency))) {
            return replaced;
        }
        // A parent or BOM outside the project gave the peer's version, and does not know ours.
        List<Content> content = new ArrayList<>(Objects.requireNonNull(replaced.getContent()));
        Xml.Tag artifactId = replaced.getChild("artifactId").orElseThrow();
        content.add(content.indexOf(artifactId) + 1, Tags.element(artifactId.getPrefix(), "version", version));
        return replaced.withContent(content);
    }

    private static Xml.@Nullable Tag exclusions(Xml.Tag exclusions) {
        Xml.Tag kept = Tags.mapChildren(exclusions, excluded -> Poms.outcome(excluded) == null ? excluded : null);
        return kept.getChildren().isEmpty() ? null : kept;
    }
}
