package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.openrewrite.SourceFile;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.marker.JavaVersion;

/**
 * Finds the modules that use a peer and whose Java or Spring is too old for SQL Provider. What the build tool resolved
 * counts before what a build file declares, since a version may come from a parent outside the project.
 */
final class Floor {
    private final Builds builds;
    private final Map<Path, Map<Platform, String>> resolved = new TreeMap<>();
    private final IdentityHashMap<JavaSourceSet, Map<Platform, String>> classPaths = new IdentityHashMap<>();

    private Floor(Builds builds) {
        this.builds = builds;
    }

    /** Takes the files that name a peer, and throws if an upgrade must come before the migration. */
    static void check(Builds builds, Collection<SourceFile> peerFiles) {
        Floor floor = new Floor(builds);
        peerFiles.forEach(floor::add);
        builds.modules().stream()
                .filter(module -> builds.dependencies(module).anyMatch(Builds.Dependency::moves))
                .forEach(floor::versionsOf);
        List<String> upgrades = floor.upgrades();
        if (!upgrades.isEmpty()) {
            throw new IllegalStateException(
                    "SQL Provider cannot run in this project yet, so nothing was changed. First:\n  "
                            + String.join("\n  ", upgrades));
        }
    }

    private Map<Platform, String> versionsOf(Path module) {
        return resolved.computeIfAbsent(module, unused -> new EnumMap<>(Platform.class));
    }

    private void add(SourceFile file) {
        Map<Platform, String> versions = versionsOf(builds.moduleOf(file.getSourcePath()));
        file.getMarkers()
                .findFirst(JavaVersion.class)
                .map(JavaVersion::getMajorReleaseVersion)
                .filter(release -> release > 0)
                .ifPresent(release -> versions.putIfAbsent(Platform.JAVA, String.valueOf(release)));
        file.getMarkers().findFirst(JavaSourceSet.class).ifPresent(sources -> classPaths
                .computeIfAbsent(sources, Floor::onClassPath)
                .forEach(versions::putIfAbsent));
    }

    private static Map<Platform, String> onClassPath(JavaSourceSet sources) {
        Map<Platform, String> versions = new EnumMap<>(Platform.class);
        for (String library : sources.getGavToTypes().keySet()) {
            String version = library.substring(library.lastIndexOf(':') + 1);
            if (library.startsWith("org.springframework.boot:spring-boot:")) {
                versions.put(Platform.BOOT, version);
            } else if (library.startsWith("org.springframework:spring-core:")) {
                versions.put(Platform.FRAMEWORK, version);
            }
        }
        return versions;
    }

    private List<String> upgrades() {
        Map<String, Set<String>> modulesByUpgrade = new LinkedHashMap<>();
        resolved.keySet().forEach(module -> upgradesOf(module).forEach(upgrade -> modulesByUpgrade
                .computeIfAbsent(upgrade, unused -> new TreeSet<>())
                .add(Report.nameOf(module))));
        return modulesByUpgrade.entrySet().stream()
                .map(upgrade -> upgrade.getKey() + " (in " + String.join(", ", upgrade.getValue()) + ")")
                .toList();
    }

    private List<String> upgradesOf(Path module) {
        List<String> upgrades = new ArrayList<>();
        for (Platform platform : Platform.values()) {
            String version = versionsOf(module).getOrDefault(platform, builds.version(module, platform));
            if (version != null && platform.isTooOld(version)) {
                upgrades.add(platform.upgrade(version));
                if (platform == Platform.BOOT) {
                    // Boot chooses the Framework's version.
                    break;
                }
            }
        }
        return upgrades;
    }
}
