package io.sqlprovider.rewrite.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What SQL Provider runs on, each with the oldest version that it supports. */
enum Platform {
    JAVA("Java", "17"),
    BOOT("Spring Boot", "3.0"),
    FRAMEWORK("Spring Framework", "6.0");

    private static final Pattern FRAMEWORK_ARTIFACT =
            Pattern.compile("spring-(framework-bom|aop|beans|context|core|jdbc|test|tx|web|webmvc)");
    private static final Pattern BOOT_ARTIFACT = Pattern.compile("spring-boot(-.+)?");
    private static final Pattern MAJOR = Pattern.compile("\\d{1,4}");

    private final String title;
    private final String oldest;

    Platform(String title, String oldest) {
        this.title = title;
        this.oldest = oldest;
    }

    /** Returns the platform whose version an artifact carries, or null. */
    static @Nullable Platform of(String group, String artifact) {
        if (group.equals("org.springframework.boot")
                && BOOT_ARTIFACT.matcher(artifact).matches()) {
            return BOOT;
        }
        return group.equals("org.springframework")
                        && FRAMEWORK_ARTIFACT.matcher(artifact).matches()
                ? FRAMEWORK
                : null;
    }

    /** Whether a version is a number, and not a range or a placeholder that nothing in the project fills. */
    static boolean isNumber(String version) {
        return MAJOR.matcher(version).lookingAt();
    }

    boolean isTooOld(String version) {
        return major(version) < major(oldest);
    }

    String upgrade(String version) {
        return "upgrade " + title + " from " + version + " to " + oldest + " or newer";
    }

    private static int major(String version) {
        Matcher number = MAJOR.matcher(version);
        return number.lookingAt() ? Integer.parseInt(number.group()) : Integer.MAX_VALUE;
    }
}
