package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a project's build files declare, whichever tool reads them. A module is a folder that holds a build file. */
final class Builds {
    /** A library that a module depends on. */
    record Dependency(String group, String artifact) {
        @Nullable
        Outcome outcome() {
            return Tables.ofArtifact(group, artifact);
        }

        /** Whether it is one of the peers, and is replaced by something of ours. */
        boolean moves() {
            Outcome outcome = outcome();
            return outcome != null && outcome.is(Outcome.Kind.RENAME);
        }

        /** Whether it is this artifact, or will be after the migration. */
        boolean gives(String wanted) {
            return artifact.equals(wanted)
                    || (moves() && Objects.requireNonNull(outcome()).artifacts().contains(wanted));
        }
    }

    private static final Path ROOT = Path.of("");
    private static final Set<String> BOOT_BOMS = Set.of("spring-boot-starter-parent", "spring-boot-dependencies");

    private final Map<Path, List<Dependency>> modules = new TreeMap<>();
    private final Map<Path, Map<Platform, String>> versions = new HashMap<>();
    private final List<Path> managedByBoot = new ArrayList<>();

    static Path folder(Path file) {
        return Objects.requireNonNullElse(file.getParent(), ROOT);
    }

    void addFile(Path buildFile) {
        modules.putIfAbsent(folder(buildFile), new ArrayList<>());
    }

    /** Records a dependency of a module. The version is null if the file leaves it to a BOM or a parent. */
    void addDependency(Path buildFile, String group, String artifact, @Nullable String version) {
        modules.computeIfAbsent(folder(buildFile), folder -> new ArrayList<>()).add(new Dependency(group, artifact));
        if (version != null) {
            addVersion(buildFile, group, artifact, version);
        }
    }

    /** Records the version of a parent, a BOM or a library. For each platform, a module's first version counts. */
    void addVersion(Path buildFile, String group, String artifact, String version) {
        Platform platform = Platform.of(group, artifact);
        if (platform != null) {
            addVersion(buildFile, platform, version);
        }
        if (BOOT_BOMS.contains(artifact)) {
            managedByBoot.add(folder(buildFile));
        }
    }

    void addJavaVersion(Path buildFile, String version) {
        addVersion(buildFile, Platform.JAVA, version);
    }

    private void addVersion(Path buildFile, Platform platform, String version) {
        if (Platform.isNumber(version)) {
            versions.computeIfAbsent(folder(buildFile), folder -> new HashMap<>())
                    .putIfAbsent(platform, version);
        }
    }

    /** Returns the module that a file belongs to, which is the root if no build file stands above it. */
    Path moduleOf(Path file) {
        return upwardsFrom(folder(file))
                .filter(modules::containsKey)
                .findFirst()
                .orElse(ROOT);
    }

    Set<Path> modules() {
        return modules.keySet();
    }

    /** The dependencies of all modules. */
    Stream<Dependency> dependencies() {
        return modules.values().stream().flatMap(List::stream);
    }

    Stream<Dependency> dependencies(Path module) {
        return modules.getOrDefault(module, List.of()).stream();
    }

    /** Returns the version that a module declares, or else the nearest module above it; null if none does. */
    @Nullable
    String version(Path module, Platform platform) {
        return upwardsFrom(module)
                .flatMap(folder -> Stream.ofNullable(
                        versions.getOrDefault(folder, Map.of()).get(platform)))
                .findFirst()
                .orElse(null);
    }

    /** Whether Spring Boot chooses the versions of a module's libraries. */
    boolean isManagedByBoot(Path module) {
        return upwardsFrom(module).anyMatch(managedByBoot::contains);
    }

    private static Stream<Path> upwardsFrom(Path folder) {
        return Stream.concat(
                Stream.iterate(folder, path -> !path.equals(ROOT) && path.getNameCount() > 0, Builds::folder),
                Stream.of(ROOT));
    }
}
