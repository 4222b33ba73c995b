package io.sqlprovider.spring.internal.startup;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.SpringVersion;

/** Stops an application whose Spring is too old, before a missing class or method can. It must link on any version. */
public final class SupportedVersions {
    private static final int FIRST_FRAMEWORK = 6;
    private static final int FIRST_BOOT = 3;

    private SupportedVersions() {}

    /** Throws if the Spring Framework is too old. */
    public static void requireFramework() {
        require("Spring Framework", SpringVersion.getVersion(), FIRST_FRAMEWORK);
    }

    /** The version is null in a jar that was repackaged without its manifest. */
    private static void require(String product, @Nullable String version, int firstMajor) {
        if (version != null && version.matches("\\d\\..*") && Integer.parseInt(version.substring(0, 1)) < firstMajor) {
            throw new IllegalStateException("SQL Provider needs " + product + " " + firstMajor
                    + ".0 or newer, and this application has " + version + ". Upgrade " + product + ".");
        }
    }

    /** Listed in {@code spring.factories}, which Spring Boot reads in the versions that ignore our auto-configuration too. */
    static final class OfBoot implements ApplicationContextInitializer<ConfigurableApplicationContext> {
        @Override
        public void initialize(ConfigurableApplicationContext context) {
            require("Spring Boot", SpringBootVersion.getVersion(), FIRST_BOOT);
            requireFramework();
        }
    }
}
