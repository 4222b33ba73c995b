package io.sqlprovider.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.testkit.PublicApi;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"provider-core", "provider-spring-boot-autoconfigure", "provider-spring-boot-starter-test"})
    void whatIsPublicHasJavadocAndShowsNoInternalType(String module) throws IOException {
        PublicApi api = PublicApi.ofModule(Path.of("..", module));

        assertThat(api.undocumented()).as("without Javadoc").isEmpty();
        assertThat(api.exposedInternals()).as("internal types in signatures").isSubsetOf("Configuration: Registered");
    }

    /** It is how the engine reaches a configuration's state from another package. */
    @Test
    void theInternalSuperclassOfConfigurationGivesItNoMember() {
        Class<?> parent = Configuration.class.getSuperclass();

        assertThat(parent.getDeclaredMethods()).isEmpty();
        assertThat(parent.getDeclaredFields()).noneMatch(field -> Modifier.isProtected(field.getModifiers()));
        assertThat(parent.getFields()).isEmpty();
        assertThat(parent.getMethods()).containsExactlyInAnyOrder(Object.class.getMethods());
    }

    @Test
    void anApplicationCannotExtendConfiguration() {
        assertThatThrownBy(() -> new ByteBuddy()
                        .subclass(Configuration.class)
                        .name("shop.OwnConfiguration")
                        .make()
                        .load(getClass().getClassLoader())
                        .getLoaded()
                        .getConstructor()
                        .newInstance())
                .hasRootCauseInstanceOf(BuilderException.class)
                .hasStackTraceContaining("shop.OwnConfiguration extends Configuration");
    }

    @Test
    void theCheckFindsEachKindOfLapse(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Open.java"), """
                package shop;
                import shop.internal.Secret;
                /** Documented. */
                public class Open extends Secret {
                    public void bare() {}
                    protected int field;
                    /** Documented. */
                    public java.util.List<Secret> leak(shop.internal.Other other) {}
                    public String getName() {}
                    @Override public String toString() {}
                    Secret hidden() {}
                    public interface Nested { void implicit(); }
                    /** Documented. */
                    public record Pair(Secret first) {}
                }
                """);

        PublicApi api = new PublicApi(List.of(source));

        assertThat(api.undocumented())
                .containsExactlyInAnyOrder("Open()", "Open.bare", "Open.field", "Open.Nested", "Open.Nested.implicit");
        assertThat(api.exposedInternals())
                .containsExactlyInAnyOrder(
                        "Open: Secret", "Open.leak: Secret", "Open.leak: shop.internal.Other", "Open.Pair: Secret");
    }
}
