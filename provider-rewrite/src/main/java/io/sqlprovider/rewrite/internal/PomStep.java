package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/**
 * Replaces the peers among a POM's dependencies. Several of them become one of ours, and the properties that held their
 * versions become one too. It edits the XML alone, so it needs no repository and covers inactive profiles.
 */
final class PomStep {
    /** Each of these brings those after it. */
    static final List<String> LAYERS = List.of(
            "provider-spring-boot-starter", "provider-spring-boot-autoconfigure", "provider-spring", "provider-core");

    private static final List<String> SCOPES_WIDEST_FIRST = List.of("", "compile", "provided", "runtime", "test");

    private static final Set<String> AFTER_DEPENDENCIES =
            Set.of("repositories", "pluginRepositories", "build", "reporting", "profiles");

    private final Project project;
    private final Xml.Document pom;

    PomStep(Project project, Xml.Document pom) {
        this.project = project;
        this.pom = pom;
    }

    Xml.Document migrate() {
        List<String> marks = project.misreadFiles(pom.getSourcePath()).stream()
                .filter(file -> !project.staysOnMyBatis())
                .map(Encodings::markOn)
                .toList();
        return pom.withRoot(Tags.markChildren(
                withAdditions(section(pom.getRoot())),
                child -> child.getName().equals("modelVersion") ? marks : List.of()));
    }

    /** Puts the added dependencies after the last of ours, or else after all others. */
    private Xml.Tag withAdditions(Xml.Tag root) {
        List<Addition> additions = project.additionsTo(pom.getSourcePath());
        if (additions.isEmpty()) {
            return root;
        }
        Xml.Tag first = root.getChildren().get(0);
        String step = Lines.indent(first.getPrefix());
        String line = Lines.ending(pom.printAll()) + step;
        Xml.Tag withList = root.getChild("dependencies").isPresent()
                ? root
                : Tags.insertAfter(
                        root,
                        tag -> !AFTER_DEPENDENCIES.contains(tag.getName()),
                        Tags.element(Lines.ending(line) + line, "dependencies", ""),
                        "");
        return Tags.mapChildren(withList, child -> {
            Xml.Tag list = child;
            if (child.getName().equals("dependencies")) {
                boolean hasOurs = child.getChildren().stream().anyMatch(PomStep::isOurs);
                for (Addition addition : additions) {
                    Xml.Tag added = dependency(addition, line + step, step);
                    list = Tags.insertAfter(list, other -> !hasOurs || isOurs(other), added, line);
                }
            }
            return list;
        });
    }

    private Xml.Tag dependency(Addition addition, String line, String step) {
        boolean byProperty =
                addition.group().equals(Tables.GROUP) && project.poms().inheritsOurVersion(pom);
        Map<String, @Nullable String> children = new LinkedHashMap<>();
        children.put("groupId", addition.group());
        children.put("artifactId", addition.artifact());
        children.put("version", byProperty ? "${" + Poms.VERSION_PROPERTY + "}" : addition.version());
        children.put("scope", addition.testOnly() ? "test" : null);
        String content = children.entrySet().stream()
                .filter(child -> child.getValue() != null)
                .map(child -> line + step + "<" + child.getKey() + ">" + child.getValue() + "</" + child.getKey() + ">")
                .collect(Collectors.joining());
        return Tags.element(line, "dependency", content + line);
    }

    private static boolean isOurs(Xml.Tag dependency) {
        return Tags.value(dependency, "groupId").equals(Tables.GROUP);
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
            if (!project.poms().retires(property.getName())) {
                return property;
            }
            return names.add(Poms.VERSION_PROPERTY)
                    ? Tags.element(property.getPrefix(), Poms.VERSION_PROPERTY, Tables.VERSION)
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
                List<Xml.Tag> counterparts = outcome.artifacts().stream()
                        .map(artifact -> replace(dependency, artifact).withId(Tree.randomId()))
                        .toList();
                replacements.addAll(counterparts);
                return counterparts;
            }
            if (isOurs(dependency)) {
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
        String version = project.poms().retires(Poms.versionProperty(dependency))
                        || project.poms().inheritsOurVersion(pom)
                ? "${" + Poms.VERSION_PROPERTY + "}"
                : Tables.VERSION;
        Xml.Tag replaced = Tags.mapChildren(dependency, child -> switch (child.getName()) {
            case "groupId" -> child.withValue(Tables.GROUP);
            case "artifactId" -> child.withValue(artifact);
            case "version" -> child.withValue(version);
            case "exclusions" -> exclusions(child);
            default -> child;
        });
        if (dependency.getChild("version").isPresent() || project.poms().manages(Poms.coordinates(dependency))) {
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
