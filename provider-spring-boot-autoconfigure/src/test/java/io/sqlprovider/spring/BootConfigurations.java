package io.sqlprovider.spring;

import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.util.ClassUtils;

/** Finds auto-configurations by name. Spring Boot 4 moved them all, and these tests run on Spring Boot 3 too. */
public final class BootConfigurations {
    private static final Map<String, String> NAMES_IN_BOOT_3 =
            Map.of("DataSourceInitialization", "SqlInitialization", "DataRedis", "Redis");

    private BootConfigurations() {}

    /** Takes simple names without their ending, such as {@code DataSource}. */
    public static AutoConfigurations named(String... names) {
        return AutoConfigurations.of(
                Stream.of(names).map(BootConfigurations::find).toArray(Class<?>[]::new));
    }

    private static Class<?> find(String name) {
        String pattern = ".*\\.(" + name + "|" + NAMES_IN_BOOT_3.getOrDefault(name, name) + ")AutoConfiguration";
        return StreamSupport.stream(
                        ImportCandidates.load(AutoConfiguration.class, null).spliterator(), false)
                .filter(candidate -> candidate.matches(pattern))
                .map(candidate -> ClassUtils.resolveClassName(candidate, null))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name));
    }
}
