package io.sqlprovider.rewrite.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.xml.tree.Xml;

/** Reads the parts of a POM that the migration cares about. */
final class Poms {
    static final String VERSION_PROPERTY = "sql-provider.version";

    private Poms() {}

    static boolean isPom(SourceFile file) {
        Xml.Tag root = file instanceof Xml.Document xml ? xml.getRoot() : null;
        return root != null
                && root.getName().equals("project")
                && root.getChild("modelVersion").isPresent();
    }

    /** The project and its profiles: the elements that hold dependencies and properties. */
    static List<Xml.Tag> sections(Xml.Document pom) {
        Stream<Xml.Tag> profiles =
                pom.getRoot().getChildren("profiles").stream().flatMap(tag -> tag.getChildren().stream());
        return Stream.concat(Stream.of(pom.getRoot()), profiles).toList();
    }

    static Stream<Xml.Tag> dependencies(Xml.Tag section) {
        return section.getChildren("dependencies").stream().flatMap(tag -> tag.getChildren().stream());
    }

    static Stream<Xml.Tag> managed(Xml.Tag section) {
        return section.getChildren("dependencyManagement").stream().flatMap(Poms::dependencies);
    }

    static Stream<Xml.Tag> properties(Xml.Tag section) {
        return section.getChildren("properties").stream().flatMap(tag -> tag.getChildren().stream());
    }

    static Stream<Xml.Tag> compilerConfigurations(Xml.Tag project) {
        return project.getChildren("build").stream()
                .flatMap(build -> Stream.concat(Stream.of(build), build.getChildren("pluginManagement").stream()))
                .flatMap(holder -> holder.getChildren("plugins").stream())
                .flatMap(plugins -> plugins.getChildren().stream())
                .filter(plugin -> Tags.value(plugin, "artifactId").equals("maven-compiler-plugin"))
                .flatMap(plugin -> plugin.getChildren("configuration").stream());
    }

    static String coordinates(Xml.Tag dependency) {
        return Tags.value(dependency, "groupId") + ":" + Tags.value(dependency, "artifactId");
    }

    static @Nullable Outcome outcome(Xml.Tag dependency) {
        return Tables.ofArtifact(Tags.value(dependency, "groupId"), Tags.value(dependency, "artifactId"));
    }

    /** Returns the name of the property that is a dependency's version, or an empty string. */
    static String versionProperty(Xml.Tag dependency) {
        String version = Tags.value(dependency, "version");
        return version.startsWith("${") && version.endsWith("}") ? version.substring(2, version.length() - 1) : "";
    }
}
