package io.sqlprovider.spring.internal.settings;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.host.HostSupport;
import io.sqlprovider.session.Configuration;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Applies {@code provider.configuration.*}. The keys are the setters of {@link Configuration}, so the two cannot drift. */
public final class SettingsBinder {
    public static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("provider.configuration");
    /** MyBatis's choice of a logging library, a class path reader and a bytecode library. There is nothing to choose here. */
    private static final Set<String> IGNORED = Set.of("log-impl", "vfs-impl", "proxy-factory");

    private SettingsBinder() {}

    /** Returns the setter of each key. */
    public static SortedMap<String, Method> setters() {
        SortedMap<String, Method> setters = new TreeMap<>();
        for (Method method : Configuration.class.getMethods()) {
            if (method.getName().startsWith("set") && method.getParameterCount() == 1) {
                setters.put(
                        DataObjectPropertyName.toDashedForm(
                                StringUtils.uncapitalize(method.getName().substring(3))),
                        method);
            }
        }
        // The data source is a bean, and the other two have properties of their own.
        setters.keySet().removeAll(Set.of("environment", "crud", "paging"));
        return setters;
    }

    /** Throws for a key under {@code provider.configuration} that names no setting, and logs other doubtful ones. */
    public static void checkKeys(Environment environment) {
        Set<String> keys = setters().keySet();
        refuseUnknownKeys(environment, keys);
        logIgnoredKeys(environment);
        StrayKeys.log(environment, keys);
    }

    public static void apply(Environment environment, ConfigurationPropertyName prefix, Configuration target) {
        Binder binder = Binder.get(environment);
        setters().forEach((key, setter) -> {
            Object value = valueOf(binder, prefix.append(key), ResolvableType.forMethodParameter(setter, 0));
            if (value instanceof Properties variables) {
                // Those of a configuration file stay.
                target.getVariables().forEach(variables::putIfAbsent);
            }
            if (value != null) {
                ReflectionUtils.invokeMethod(setter, target, value);
            }
        });
    }

    private static @Nullable Object valueOf(Binder binder, ConfigurationPropertyName key, ResolvableType type) {
        Class<?> raw = type.toClass();
        boolean namesInstance = raw.isInterface() && raw.getName().startsWith("io.sqlprovider.");
        if (raw != Class.class && !namesInstance) {
            return binder.bind(key, Bindable.of(type)).orElse(null);
        }
        String text = raw == Dialect.class
                ? binder.bind(key, Bindable.of(String.class)).orElse(null)
                : null;
        if (text != null && text.matches("[\\w -]+") && !ClassUtils.isPresent(text, null)) {
            try {
                return Dialect.named(text);
            } catch (IllegalArgumentException e) {
                throw new InvalidConfigurationPropertyValueException(key.toString(), text, e.getMessage());
            }
        }
        Class<?> named = binder.bind(key, Bindable.of(Class.class)).orElse(null);
        if (named == null) {
            return null;
        }
        Class<?> required = namesInstance ? raw : type.getGeneric(0).toClass();
        if (!required.isAssignableFrom(named)) {
            throw new InvalidConfigurationPropertyValueException(
                    key.toString(), named.getName(), "The class must be a " + required.getName() + ".");
        }
        return namesInstance ? BeanUtils.instantiateClass(named) : named;
    }

    private static void logIgnoredKeys(Environment environment) {
        for (String key : IGNORED) {
            ConfigurationPropertyName name = PREFIX.append(key);
            for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
                if (source.getConfigurationProperty(name) != null) {
                    LoggerFactory.getLogger(SettingsBinder.class).info("{} has no effect, and can be removed.", name);
                }
            }
        }
    }

    private static void refuseUnknownKeys(Environment environment, Set<String> keys) {
        Set<String> known = Stream.concat(keys.stream(), IGNORED.stream())
                .map(key -> key.replace("-", ""))
                .collect(Collectors.toSet());
        Set<String> problems = new LinkedHashSet<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names) {
                names.stream()
                        .filter(name -> PREFIX.isAncestorOf(name) && !isKnown(name, known, source))
                        .forEach(name -> {
                            ConfigurationProperty property = source.getConfigurationProperty(name);
                            String origin = property == null || property.getOrigin() == null
                                    ? ""
                                    : " (" + property.getOrigin() + ")";
                            String key =
                                    name.toString().substring(PREFIX.toString().length() + 1);
                            problems.add(
                                    "There is no setting " + name + origin + "." + HostSupport.spellingHint(key, keys));
                        });
            }
        }
        if (!problems.isEmpty()) {
            throw new UnknownSettingException(String.join("\n", problems));
        }
    }

    private static boolean isKnown(
            ConfigurationPropertyName name, Set<String> known, ConfigurationPropertySource source) {
        // In an environment variable, an underscore may stand for a dash as well as for a dot.
        boolean variable = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
        int first = PREFIX.getNumberOfElements();
        StringBuilder key = new StringBuilder();
        for (int i = first; i < (variable ? name.getNumberOfElements() : first + 1); i++) {
            if (known.contains(key.append(name.getElement(i, ConfigurationPropertyName.Form.UNIFORM))
                    .toString())) {
                return true;
            }
        }
        return false;
    }
}
