package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dependency that a module's migrated sources need, and that takes the place of no peer.
 *
 * @param version null where Spring Boot chooses it
 */
record Addition(String group, String artifact, @Nullable String version, boolean testOnly) {
    static final String HIKARI_VERSION = "7.1.0";

    private static final Pattern COMPAT = Pattern.compile("io\\.sqlprovider\\.compat\\.");
    private static final Pattern PLUS = Pattern.compile("io\\.sqlprovider\\.plus\\.");
    private static final Pattern POOL = Pattern.compile(
            "io\\.sqlprovider\\.compat\\.[a-z.]+PooledDataSource|<dataSource\\s+type\\s*=\\s*[\"'](?i:POOLED[\"']|[\\w.]+\\.PooledDataSourceFactory)");
    private static final Pattern TEST_SOURCE = Pattern.compile("(.*/)?src/test/.*");

    /** Returns what a module needs, given the text of its files after the migration. */
    static List<Addition> neededBy(Path module, Map<Path, String> sources, Builds builds) {
        List<Addition> additions = new ArrayList<>();
        List<Path> plus = naming(PLUS, sources);
        // A module that had MyBatis-Plus from another module gets provider-plus the same way.
        if (!plus.isEmpty() && builds.dependencies().noneMatch(dependency -> dependency.gives("provider-plus"))) {
            additions.add(new Addition(Tables.GROUP, "provider-plus", Tables.VERSION, areTests(plus)));
        }
        List<Path> compat = naming(COMPAT, sources);
        boolean comesWithPlus = !plus.isEmpty() && (!areTests(plus) || areTests(compat));
        if (!compat.isEmpty() && !comesWithPlus && lacks(module, builds, "provider-compat", "provider-plus")) {
            additions.add(new Addition(Tables.GROUP, "provider-compat", Tables.VERSION, areTests(compat)));
        }
        List<Path> pool = naming(POOL, sources);
        if (!pool.isEmpty()
                && lacks(module, builds, "HikariCP", "spring-boot-starter-jdbc", "provider-spring-boot-starter")) {
            String version = builds.isManagedByBoot(module) ? null : HIKARI_VERSION;
            additions.add(new Addition("com.zaxxer", "HikariCP", version, areTests(pool)));
        }
        return additions;
    }

    private static List<Path> naming(Pattern name, Map<Path, String> sources) {
        return sources.entrySet().stream()
                .filter(source -> name.matcher(source.getValue()).find())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean areTests(List<Path> files) {
        return files.stream()
                .allMatch(file ->
                        TEST_SOURCE.matcher(file.toString().replace('\\', '/')).matches());
    }

    private static boolean lacks(Path module, Builds builds, String... artifacts) {
        return builds.dependencies(module)
                .noneMatch(dependency -> Stream.of(artifacts).anyMatch(dependency::gives));
    }
}
