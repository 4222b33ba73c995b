package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.MapperFactoryBean;
import io.sqlprovider.spring.internal.startup.StartupCheck;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.aop.SpringProxy;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Runs the start-up check once all beans exist: the mappers are registered then, and the schema is migrated. */
final class StartupVerifier implements SmartInitializingSingleton {
    private final ConfigurableListableBeanFactory beans;
    private final ProviderProperties.Verify settings;

    StartupVerifier(ConfigurableListableBeanFactory beans, ProviderProperties.Verify settings) {
        this.beans = beans;
        this.settings = settings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Map<Configuration, SqlSessionFactory> factories = new LinkedHashMap<>();
        for (SqlSessionFactory factory :
                beans.getBeansOfType(SqlSessionFactory.class, false, true).values()) {
            factories.putIfAbsent(factory.getConfiguration(), factory);
        }
        List<StartupCheck.MapperBean> mappers = new ArrayList<>();
        // Without a factory, as in a test slice that leaves the database out, lazy mappers must stay unmade.
        if (!factories.isEmpty()) {
            beans.getBeansOfType(MapperFactoryBean.class, false, true)
                    .forEach((name, mapper) -> mappers.add(describe(name, mapper)));
        }
        Finding.Severity fatal =
                switch (settings.getFailOn()) {
                    case ERROR -> Finding.Severity.ERROR;
                    case WARNING -> Finding.Severity.WARNING;
                    case NEVER -> null;
                };
        String sarif = settings.getSarif();
        StartupCheck.Options options = new StartupCheck.Options(
                settings.isDatabase(),
                settings.isCallProviders(),
                settings.isEnforceAdvisories(),
                fatal,
                sarif == null || sarif.isBlank() ? null : Path.of(sarif));
        new StartupCheck(mappers, this::isImplementedByHand).run(factories.values(), options);
    }

    private boolean isImplementedByHand(Class<?> type) {
        for (String name : beans.getBeanNamesForType(type, true, false)) {
            Class<?> found = beans.getType(name, false);
            if (found != null
                    && !found.isInterface()
                    && (!Proxy.isProxyClass(found) || SpringProxy.class.isAssignableFrom(found))
                    && !beans.isFactoryBean(name)) {
                return true;
            }
        }
        return false;
    }

    private StartupCheck.MapperBean describe(String name, MapperFactoryBean<?> mapper) {
        return new StartupCheck.MapperBean(
                Objects.requireNonNull(mapper.getMapperInterface()),
                mapper.getSqlSession().getConfiguration(),
                beans.getDependentBeans(BeanFactoryUtils.transformedBeanName(name)).length > 0);
    }
}
