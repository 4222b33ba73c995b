package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openrewrite.xml.tree.Xml;

/** What one POM needs to know of the others: their properties, their managed versions, and which is its parent. */
final class PomSurvey {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
    private static final List<String> JAVA_SETTINGS = List.of("release", "target", "source");
    private static final int DEEPEST_PROPERTY = 10;

    private final List<Xml.Document> poms = new ArrayList<>();
    private final Set<String> managedArtifacts = new HashSet<>();
    private final Map<String, Integer> peerVersionUses = new HashMap<>();
    private final Map<String, Integer> propertyUses = new HashMap<>();
    private final Set<String> properties = new HashSet<>();

    void add(Xml.Document pom) {
        poms.add(pom);
        PROPERTY.matcher(pom.printAll().replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .forEach(use -> propertyUses.merge(use.group(1), 1, Integer::sum));
        for (Xml.Tag section : Poms.sections(pom)) {
            Poms.properties(section).forEach(property -> properties.add(property.getName()));
            Poms.managed(section).forEach(dependency -> managedArtifacts.add(Poms.coordinates(dependency)));
            Stream.concat(Poms.managed(section), Poms.dependencies(section)).forEach(this::countVersion);
        }
    }

    private void countVersion(Xml.Tag dependency) {
        Outcome outcome = Poms.outcome(dependency);
        if (outcome != null && (outcome.is(Outcome.Kind.RENAME) || outcome.is(Outcome.Kind.DROP))) {
            peerVersionUses.merge(Poms.versionProperty(dependency), 1, Integer::sum);
        }
    }

    /** Reports what each POM declares. A profile's versions are left out, since it may never be active. */
    void describeTo(Builds builds) {
        for (Xml.Document pom : poms) {
            Path file = pom.getSourcePath();
            builds.addFile(file);
            Poms.sections(pom).stream()
                    .flatMap(Poms::dependencies)
                    .forEach(tag -> builds.addDependency(
                            file, Tags.value(tag, "groupId"), Tags.value(tag, "artifactId"), null));
            List<Xml.Tag> lineage = lineage(pom);
            lineage.stream()
                    .flatMap(project -> Stream.of(
                            Poms.dependencies(project), Poms.managed(project), project.getChildren("parent").stream()))
                    .flatMap(tags -> tags)
                    .forEach(tag -> builds.addVersion(
                            file,
                            Tags.value(tag, "groupId"),
                            Tags.value(tag, "artifactId"),
                            resolve(Tags.value(tag, "version"), lineage)));
            javaVersions(lineage).forEach(version -> builds.addJavaVersion(file, resolve(version, lineage)));
        }
    }

    /** The places that can give the Java version, in the order in which Maven and Spring Boot's parent try them. */
    private static Stream<String> javaVersions(List<Xml.Tag> lineage) {
        List<Xml.Tag> configurations =
                lineage.stream().flatMap(Poms::compilerConfigurations).toList();
        return Stream.concat(
                JAVA_SETTINGS.stream()
                        .flatMap(setting -> Stream.concat(
                                configurations.stream().map(tag -> Tags.value(tag, setting)),
                                Stream.of("${maven.compiler." + setting + "}"))),
                Stream.of("${java.version}"));
    }

    boolean manages(String coordinates) {
        return managedArtifacts.contains(coordinates);
    }

    /** Whether a property is used for nothing but the versions of dependencies that go. */
    boolean retires(String property) {
        return properties.contains(property)
                && peerVersionUses.getOrDefault(property, 0).equals(propertyUses.get(property));
    }

    /** Whether a POM or one of its parents has a retired property, and so gets the one that holds our version. */
    boolean inheritsOurVersion(Xml.Document pom) {
        return lineage(pom).stream()
                .flatMap(Poms::properties)
                .anyMatch(property ->
                        retires(property.getName()) || property.getName().equals(Poms.VERSION_PROPERTY));
    }

    /** Returns the root elements of a POM and of its parents in the project, nearest first. */
    private List<Xml.Tag> lineage(Xml.Document pom) {
        List<Xml.Tag> lineage = new ArrayList<>();
        Optional<Xml.Tag> next = Optional.of(pom.getRoot());
        while (next.isPresent() && !lineage.contains(next.get())) {
            lineage.add(next.get());
            next = next.get().getChild("parent").flatMap(parent -> poms.stream()
                    .map(Xml.Document::getRoot)
                    .filter(other -> Tags.value(other, "artifactId").equals(Tags.value(parent, "artifactId")))
                    .findFirst());
        }
        return lineage;
    }

    private static String resolve(String text, List<Xml.Tag> lineage) {
        String resolved = text;
        for (int depth = 0; depth < DEEPEST_PROPERTY && resolved.contains("${"); depth++) {
            resolved = PROPERTY.matcher(resolved)
                    .replaceAll(use -> Matcher.quoteReplacement(lineage.stream()
                            .flatMap(Poms::properties)
                            .filter(property -> property.getName().equals(use.group(1)))
                            .findFirst()
                            .flatMap(Xml.Tag::getValue)
                            .orElse(use.group())
                            .strip()));
        }
        return resolved;
    }
}
