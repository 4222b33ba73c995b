package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openrewrite.marker.Marker;

/** What Gradle resolved for a project. It is attached to the build file, whose text need not show any of it. */
record GradleModule(UUID id, String javaRelease, List<Path> classPath) implements Marker {
    private static final Pattern SPRING_JAR = Pattern.compile("(spring-boot|spring-core)-(\\d.*)\\.jar");

    @Override
    public UUID getId() {
        return id;
    }

    @Override
    @SuppressWarnings("unchecked") // OpenRewrite lets the caller name the type
    public <M extends Marker> M withId(UUID other) {
        return (M) new GradleModule(other, javaRelease, classPath);
    }

    void describeTo(Builds builds, Path buildFile) {
        builds.addJavaVersion(buildFile, javaRelease);
        for (Path library : classPath) {
            Matcher jar = SPRING_JAR.matcher(String.valueOf(library.getFileName()));
            if (jar.matches()) {
                String group = jar.group(1).equals("spring-boot") ? "org.springframework.boot" : "org.springframework";
                builds.addVersion(buildFile, group, jar.group(1), jar.group(2));
            }
        }
    }
}
