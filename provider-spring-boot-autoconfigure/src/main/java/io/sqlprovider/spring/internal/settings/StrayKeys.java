package io.sqlprovider.spring.internal.settings;

import io.sqlprovider.internal.host.HostSupport;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Logs the keys that have no effect: misspelt ones under {@code provider}, and those left over from MyBatis, tk.mybatis
 * and PageHelper. None is refused, since an application may have settings of its own under such common words.
 */
final class StrayKeys {
    private static final Logger LOG = LoggerFactory.getLogger(StrayKeys.class);

    private static final List<String> KEYS = words("""
            check-config-location config-location configuration configuration-properties
            default-scripting-language-driver executor-type global-config lazy-initialization mapper-default-scope
            mapper-locations reload type-aliases-package type-aliases-super-type type-handlers-package
            verify.call-providers verify.database verify.enabled verify.enforce-advisories verify.fail-on verify.sarif
            cache.redis.enabled cache.redis.grace-period cache.redis.key-prefix
            cache.redis.time-to-live cache.redis.timeout
            crud.before crud.catalog crud.enable-base-result-map-flag crud.enum-as-simple-type crud.identity
            crud.inherit-table crud.not-empty crud.schema crud.simple-types crud.style crud.use-primitive-type
            crud.use-simple-type
            paging.count-suffix paging.default-count paging.offset-as-page-num paging.page-size-zero paging.params
            paging.reasonable paging.row-bounds paging.row-bounds-with-count paging.support-methods-arguments
            """);

    /** These have keys below them that are checked elsewhere, or that the user chooses. */
    private static final List<String> MAPS = words("configuration configuration-properties global-config");

    /** An unknown key below one of these is hardly the application's own. */
    private static final List<String> GROUPS = words("cache.redis crud mapper pagehelper paging verify");

    /** The keys of tk.mybatis that have no namesake under {@code provider.crud}. */
    private static final List<String> OTHER_TK_KEYS = words("""
            check-example-entity-class enable-method-annotation mappers order resolve-class safe-delete safe-update
            seq-format use-java-type wrap-keyword
            """);

    private final Collection<String> engineKeys;
    private final String sourceName;
    private final boolean environmentVariables;
    private final Set<String> myBatisKeys = new TreeSet<>();
    private final Set<String> applicationKeys = new TreeSet<>();

    private StrayKeys(ConfigurationPropertySource source, Collection<String> engineKeys) {
        this.engineKeys = engineKeys;
        this.sourceName =
                source.getUnderlyingSource() instanceof PropertySource<?> named ? named.getName() : "The environment";
        this.environmentVariables = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
    }

    static void log(Environment environment, Collection<String> engineKeys) {
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names) {
                new StrayKeys(source, engineKeys).check(names);
            }
        }
    }

    private void check(IterableConfigurationPropertySource names) {
        names.stream().filter(name -> name.getNumberOfElements() > 1).forEach(this::check);
        if (!myBatisKeys.isEmpty()) {
            LOG.warn(
                    "{} has mybatis.* properties, which SQL Provider does not read: {}. Rename them to provider.*.",
                    sourceName,
                    String.join(", ", myBatisKeys));
        }
        if (!applicationKeys.isEmpty()) {
            LOG.info(
                    "{} has keys that are no settings of SQL Provider, and are left to the application: {}.",
                    sourceName,
                    String.join(", ", applicationKeys));
        }
    }

    private void check(ConfigurationPropertyName name) {
        // Not by subName, which in Spring Boot 3.0 garbles the name of an environment variable.
        String key = withoutIndex(name.toString().replaceFirst("^[^.\\[]*\\.?", ""));
        switch (name.getElement(0, ConfigurationPropertyName.Form.UNIFORM)) {
            case "provider" -> checkOurs(name, key);
            case "mybatis" -> myBatisKeys.add(name.toString());
            case "pagehelper" -> warnOfLeftOver(name, "PageHelper", find("paging." + key, KEYS));
            case "mapper" -> {
                String counterpart = find("crud." + key, KEYS);
                if (counterpart != null || find(key, OTHER_TK_KEYS) != null) {
                    warnOfLeftOver(name, "tk.mybatis", counterpart);
                }
            }
            default -> {}
        }
    }

    private void checkOurs(ConfigurationPropertyName name, String key) {
        if (find(key, KEYS) != null || isBelow(key, MAPS)) {
            return;
        }
        String meant = meant(key);
        if (meant != null) {
            LOG.warn("SQL Provider does not read {}. Did you mean provider.{}?", name, meant);
        } else if (isBelow(key, GROUPS) || isBelow(key, KEYS)) {
            LOG.warn("SQL Provider does not read {}. There is no such setting.", name);
        } else if (!environmentVariables) {
            // A container platform sets many variables for any service that is called "provider".
            applicationKeys.add(name.toString());
        }
    }

    private @Nullable String meant(String key) {
        for (String engineKey : engineKeys) {
            if (uniform(key).equals(uniform(engineKey)) || isBelow(key, List.of(engineKey))) {
                return "configuration." + engineKey;
            }
        }
        return HostSupport.nearestName(key, KEYS);
    }

    private void warnOfLeftOver(ConfigurationPropertyName name, String library, @Nullable String counterpart) {
        LOG.warn(
                "SQL Provider does not read {}, which is left over from {} in {}. {}",
                name,
                library,
                sourceName,
                counterpart != null
                        ? "Rename it to provider." + counterpart + "."
                        : "No setting has that name here: see docs/migration.md in SQL Provider's manual.");
    }

    private @Nullable String find(String key, List<String> known) {
        return known.stream()
                .filter(each -> uniform(each).equals(uniform(key)))
                .findFirst()
                .orElse(null);
    }

    private boolean isBelow(String key, List<String> parents) {
        return parents.stream().anyMatch(parent -> uniform(key).startsWith(uniform(parent + ".")));
    }

    /** Returns what all spellings of a key share. In an environment variable, a dot may also stand for a dash. */
    private String uniform(String key) {
        String uniform = key.toLowerCase(Locale.ROOT).replace("-", "");
        return environmentVariables ? uniform.replace(".", "") : uniform;
    }

    /** Drops the index of a list's element, and turns a map's bracketed key into a dotted one. */
    private static String withoutIndex(String key) {
        return key.replaceAll("\\[\\d+]$", "").replace('[', '.').replace("]", "");
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
