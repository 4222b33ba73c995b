package io.sqlprovider.rewrite.internal;

import java.util.List;
import java.util.Map;

/**
 * What MyBatis-Plus means for a project's Spring Boot properties. Its keys and MyBatis's both move to {@code provider},
 * but only one of the two sets configured the factory, and only that set may move.
 *
 * @param configuresFactory whether {@code mybatis-plus.*} configures the factory, so that {@code mybatis.*} does not
 * @param isOnlyALibrary whether the project uses its classes while MyBatis's own starter configures the factory
 */
record PlusSettings(boolean configuresFactory, boolean isOnlyALibrary) {
    static final String PREFIX = "mybatis-plus";

    private static final String PAGE = "mybatis-plus.md";

    static PlusSettings of(List<Builds.Dependency> dependencies, boolean definesKeys) {
        List<Builds.Dependency> plus = dependencies.stream()
                .filter(dependency -> dependency.gives("provider-plus"))
                .toList();
        boolean starter = plus.stream().anyMatch(PlusSettings::autoConfigures);
        boolean otherStarter = dependencies.stream()
                .anyMatch(dependency -> !dependency.group().equals("com.github.pagehelper")
                        && dependency.moves()
                        && autoConfigures(dependency));
        boolean library = !plus.isEmpty() && !starter && otherStarter;
        // A project that has moved before still has the mybatis.* keys that were left then.
        boolean moved = plus.stream().anyMatch(dependency -> !dependency.moves());
        return new PlusSettings(!library && (starter || moved || definesKeys), library);
    }

    private static boolean autoConfigures(Builds.Dependency dependency) {
        return dependency.artifact().endsWith("-starter")
                || dependency.artifact().endsWith("-autoconfigure");
    }

    /** The mark for a {@code mybatis.*} key that stays. */
    static String markOnUnread(String key) {
        return Outcome.mark(
                "MyBatis-Plus did not read " + key + ", so it stays. Move it to provider.* only if it is to apply",
                PAGE);
    }

    /** The settings, under MyBatis's keys, that keep provider-plus from bringing a default which the project never had. */
    Map<String, String> additions() {
        return isOnlyALibrary ? Map.of("mybatis.configuration.map-underscore-to-camel-case", "false") : Map.of();
    }
}
