package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.plus.config.GlobalConfig;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;

/** Reports the keys of the module that nothing reads, such as those that a configuration server still hands out. */
final class PlusKeys {

    private static final Logger LOG = LoggerFactory.getLogger(PlusKeys.class);

    private static final ConfigurationPropertyName OLD = ConfigurationPropertyName.of("mybatis-plus");
    private static final String GLOBAL_CONFIG = "provider.global-config";

    /** Without these, deleted rows would come back, deletes would be final, and keys could clash. */
    private static final Set<ConfigurationPropertyName> DECIDE_STORED_DATA =
            Set.of(OLD.append("global-config.db-config"), OLD.append("global-config.sequence"));

    private PlusKeys() {}

    static void check(Environment environment) {
        checkOldKeys(environment);
        logUnknownKeys(environment);
    }

    private static void checkOldKeys(Environment environment) {
        Binder binder = Binder.get(environment);
        Set<String> unread = new TreeSet<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            Stream<ConfigurationPropertyName> names =
                    source instanceof IterableConfigurationPropertySource listed ? listed.stream() : Stream.empty();
            names.filter(OLD::isAncestorOf).forEach(name -> {
                unread.add(name.toString());
                if (DECIDE_STORED_DATA.stream().anyMatch(group -> group.isAncestorOf(name))) {
                    requireSameUnderOurPrefix(binder, name);
                }
            });
        }
        if (!unread.isEmpty()) {
            LOG.warn("SQL Provider does not read {}. Rename mybatis-plus to provider.", String.join(", ", unread));
        }
    }

    /** Old and new instances may share their settings for a while, so a key may stand under both prefixes. */
    private static void requireSameUnderOurPrefix(Binder binder, ConfigurationPropertyName old) {
        String ours = "provider." + old.subName(1);
        String value = binder.bind(old, Bindable.of(String.class)).get();
        if (!value.equalsIgnoreCase(binder.bind(ours, String.class).orElse(""))) {
            throw new InvalidConfigurationPropertyValueException(
                    old.toString(),
                    value,
                    "SQL Provider does not read this key, which decides what is stored. Rename it to " + ours + ".");
        }
    }

    /** Only logged, since MyBatis-Plus too passes over the keys of its older versions, and many files still have them. */
    private static void logUnknownKeys(Environment environment) {
        try {
            Binder.get(environment)
                    .bind(
                            GLOBAL_CONFIG,
                            Bindable.of(GlobalConfig.class),
                            new NoUnboundElementsBindHandler(BindHandler.DEFAULT));
        } catch (BindException e) {
            if (!(e.getCause() instanceof UnboundConfigurationPropertiesException unbound)) {
                throw e;
            }
            unbound.getUnboundProperties()
                    .forEach(
                            key -> LOG.warn("SQL Provider does not read {}. There is no such setting.", key.getName()));
        }
    }
}
