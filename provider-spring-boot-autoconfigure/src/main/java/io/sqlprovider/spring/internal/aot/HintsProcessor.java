package io.sqlprovider.spring.internal.aot;

import io.sqlprovider.spring.MapperFactoryBean;
import io.sqlprovider.spring.autoconfigure.ProviderProperties;
import io.sqlprovider.spring.internal.beans.Packages;
import io.sqlprovider.spring.internal.settings.SettingsBinder;
import io.sqlprovider.spring.internal.transaction.ConnectionHolders;
import io.sqlprovider.spring.internal.transaction.SavepointWatcher;
import io.sqlprovider.type.TypeHandler;
import java.util.Objects;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Contributes the runtime hints of an application's mappers and of the {@code provider.*} properties. */
final class HintsProcessor implements BeanFactoryInitializationAotProcessor {
    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            hints.reflection().registerMethod(ConnectionHolders.IS_TRANSACTION_ACTIVE, ExecutableMode.INVOKE);
            SavepointWatcher.registerHints(hints);
            MapperHints mappers = new MapperHints(hints);
            for (String name : beans.getBeanNamesForType(MapperFactoryBean.class, true, false)) {
                Class<?> type = beans.getType(BeanFactoryUtils.transformedBeanName(name), false);
                if (type != null && type.isInterface()) {
                    mappers.addMapper(type);
                }
            }
            if (ClassUtils.isPresent("org.springframework.boot.SpringApplication", beans.getBeanClassLoader())) {
                beans.getBeanProvider(Environment.class)
                        .ifUnique(environment -> addProperties(environment, mappers, hints));
            }
        };
    }

    private static void addProperties(Environment environment, MapperHints mappers, RuntimeHints hints) {
        SettingsBinder.setters().values().forEach(setter -> hints.reflection()
                .registerMethod(setter, ExecutableMode.INVOKE));
        ProviderProperties properties = Binder.get(environment).bindOrCreate("provider", ProviderProperties.class);
        Packages.classesIn(properties.getTypeAliasesPackage(), Object.class).forEach(mappers::addData);
        Packages.classesIn(properties.getTypeHandlersPackage(), TypeHandler.class)
                .forEach(mappers::addCode);
        for (Resource file : properties.resolveMapperLocations()) {
            mappers.addNamedIn(file);
        }
        for (String pattern : Objects.requireNonNullElse(properties.getMapperLocations(), new String[0])) {
            addPattern(pattern, hints);
        }
        String file = properties.getConfigLocation();
        if (file != null && !file.isBlank()) {
            addPattern(file, hints);
            mappers.addNamedIn(new DefaultResourceLoader().getResource(file));
        }
    }

    private static void addPattern(String location, RuntimeHints hints) {
        String path = location.replaceFirst("^(classpath\\*?:)?/?", "");
        if (!path.contains(":")) {
            hints.resources().registerPattern(path);
        }
    }
}
