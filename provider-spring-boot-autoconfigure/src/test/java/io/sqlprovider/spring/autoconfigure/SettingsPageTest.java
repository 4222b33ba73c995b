package io.sqlprovider.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.spring.internal.settings.SettingsBinder;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Keeps docs/settings.md and the IDE's metadata in step with the settings that exist. */
class SettingsPageTest {
    private static final Pattern ROW = Pattern.compile("^\\| `([^`]+)` \\| (.+?) \\|", Pattern.MULTILINE);

    /** The default that the page gives for each key. */
    private static Map<String, String> page() throws IOException {
        return ROW.matcher(Files.readString(Path.of("../docs/settings.md")))
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    }

    @Test
    void everyEngineSettingIsListedWithItsDefault() throws IOException {
        Map<String, String> page = page();
        BeanWrapper defaults = new BeanWrapperImpl(new Configuration());

        assertListed(page, SettingsBinder.setters().keySet());
        SettingsBinder.setters().forEach((key, setter) -> {
            String property = StringUtils.uncapitalize(setter.getName().substring(3));
            if (defaults.isReadableProperty(property)) {
                assertDefault(page, key, defaults.getPropertyValue(property));
            }
        });
    }

    @Test
    void everyEngineSettingHasMetadataForTheIde() throws IOException {
        String metadata =
                Files.readString(Path.of("src/main/resources/META-INF/additional-spring-configuration-metadata.json"));

        assertThat(SettingsBinder.setters().keySet())
                .allSatisfy(key -> assertThat(metadata.contains("\"provider.configuration." + key + "\""))
                        .as(key)
                        .isTrue());
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theKeyCheckKnowsEveryListedProperty(CapturedOutput output) throws IOException {
        MockEnvironment right = new MockEnvironment();
        MockEnvironment misspelt = new MockEnvironment();
        List<String> keys = page().keySet().stream()
                .filter(key -> key.startsWith("provider."))
                .toList();
        keys.forEach(key -> right.setProperty(key, "x"));
        keys.forEach(key -> misspelt.setProperty(key + "x", "x"));

        SettingsBinder.checkKeys(right);
        assertThat(output).doesNotContain("does not read");
        SettingsBinder.checkKeys(misspelt);
        assertThat(keys).allSatisfy(key -> assertThat(output).contains("Did you mean " + key + "?"));
    }

    @Test
    void everyPropertyIsListedWithItsDefault() throws Exception {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));
        Map<String, Object> properties = new TreeMap<>();
        for (BeanDefinition found : scanner.findCandidateComponents("io.sqlprovider.spring")) {
            Class<?> type = Class.forName(found.getBeanClassName());
            String prefix = AnnotatedElementUtils.getMergedAnnotation(type, ConfigurationProperties.class)
                    .prefix();
            collect(prefix, new Binder().bindOrCreate(prefix, type), properties);
        }
        Matcher declared = Pattern.compile("\"name\": \"(provider\\.(?!configuration\\.)[^\"]+)\"")
                .matcher(Files.readString(
                        Path.of("src/main/resources/META-INF/additional-spring-configuration-metadata.json")));
        Map<String, String> page = page();

        assertThat(properties).containsKeys("provider.mapper-locations", "provider.verify.fail-on");
        assertListed(page, properties.keySet());
        assertListed(page, declared.results().map(name -> name.group(1)).toList());
        properties.forEach((key, value) -> assertDefault(page, key, value));
    }

    private static void collect(String prefix, Object bean, Map<String, Object> properties) {
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(bean.getClass())) {
            Method getter = property.getReadMethod();
            if (getter == null || getter.getDeclaringClass() == Object.class) {
                continue;
            }
            ReflectionUtils.makeAccessible(getter);
            Object value = ReflectionUtils.invokeMethod(getter, bean);
            String key = prefix + "." + DataObjectPropertyName.toDashedForm(property.getName());
            if (value != null
                    && !(value instanceof Enum)
                    && value.getClass().getName().startsWith("io.sqlprovider.spring")) {
                collect(key, value, properties);
            } else {
                properties.put(key, value);
            }
        }
    }

    private static void assertListed(Map<String, String> page, Collection<String> keys) {
        assertThat(keys.stream().filter(key -> !page.containsKey(key)))
                .as("settings that docs/settings.md lacks")
                .isEmpty();
    }

    private static void assertDefault(Map<String, String> page, String key, Object value) {
        if (value instanceof Enum<?> constant) {
            assertThat(page.get(key).replace('-', '_')).as(key).isEqualToIgnoringCase("`" + constant.name() + "`");
        } else if (value instanceof Boolean || value instanceof Number) {
            assertThat(page.get(key)).as(key).isEqualTo("`" + value + "`");
        }
    }
}
