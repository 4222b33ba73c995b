package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.DatabaseIdProvider;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.SpringManagedTransactionFactory;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.internal.module.FactoryParts;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.type.TypeHandler;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;

/** Makes factories and templates from the properties and the application's beans. Mapper scans call it by name. */
final class SessionFactories {
    private final ProviderProperties properties;
    private final ApplicationContext context;
    /** One factory for each data source: two would each keep a cache that misses the other's writes. */
    private final Map<DataSource, SqlSessionFactory> made = Collections.synchronizedMap(new IdentityHashMap<>());

    SessionFactories(ProviderProperties properties, ApplicationContext context) {
        this.properties = properties;
        this.context = context;
    }

    public SqlSessionFactory factory(DataSource dataSource) throws Exception {
        SqlSessionFactory known = made.get(dataSource);
        if (known != null) {
            return known;
        }
        SqlSessionFactory built = build(dataSource);
        return Objects.requireNonNullElse(made.putIfAbsent(dataSource, built), built);
    }

    public SqlSessionTemplate template(SqlSessionFactory factory) {
        ExecutorType executor = properties.getExecutorType();
        return executor == null ? new SqlSessionTemplate(factory) : new SqlSessionTemplate(factory, executor);
    }

    private SqlSessionFactory build(DataSource dataSource) throws Exception {
        FactoryParts parts = context.getBeanProvider(FactoryParts.class).getIfAvailable(() -> new FactoryParts() {});
        Configuration configuration =
                parts.newConfiguration(new Environment("default", new SpringManagedTransactionFactory(), dataSource));
        SqlSessionFactoryBean bean = parts.newFactoryBean();
        bean.setBeanFactory(context.getAutowireCapableBeanFactory());
        bean.setDataSource(dataSource);
        bean.setConfigurationProperties(properties.getConfigurationProperties());
        bean.setMapperLocations(properties.resolveMapperLocations());
        bean.setTypeAliasesPackage(properties.getTypeAliasesPackage());
        bean.setTypeAliasesSuperType(properties.getTypeAliasesSuperType());
        bean.setTypeHandlersPackage(properties.getTypeHandlersPackage());
        addBeans(bean);
        String file = properties.getConfigLocation();
        boolean hasFile = file != null && !file.isBlank();
        if (file != null && hasFile) {
            bean.setConfigLocation(existing(file));
        } else {
            customize(configuration);
            bean.setConfiguration(configuration);
        }
        all(SqlSessionFactoryBeanCustomizer.class).forEach(customizer -> customizer.customize(bean));
        SqlSessionFactory factory = bean.getObject();
        if (hasFile) {
            // Last, so that a property wins over the file.
            customize(factory.getConfiguration());
        }
        return factory;
    }

    private Resource existing(String location) {
        Resource file = context.getResource(location);
        if (!file.exists()) {
            throw new InvalidConfigurationPropertyValueException(
                    "provider.config-location", location, "There is no such file.");
        }
        return file;
    }

    private void addBeans(SqlSessionFactoryBean bean) {
        all(Interceptor.class).forEach(bean::addPlugins);
        all(TypeHandler.class).forEach(bean::addTypeHandlers);
        bean.setDatabaseIdProvider(
                context.getBeanProvider(DatabaseIdProvider.class).getIfAvailable());
        List<LanguageDriver> languages = all(LanguageDriver.class);
        languages.forEach(bean::addScriptingLanguageDrivers);
        Class<? extends LanguageDriver> named = properties.getDefaultScriptingLanguageDriver();
        bean.setDefaultScriptingLanguageDriver(
                named == null && languages.size() == 1 ? languages.get(0).getClass() : named);
    }

    private void customize(Configuration configuration) {
        properties.getConfiguration().applyTo(configuration);
        all(CacheKeyPart.class).forEach(configuration::addCacheKeyPart);
        all(ConfigurationCustomizer.class).forEach(customizer -> customizer.customize(configuration));
    }

    private <T> List<T> all(Class<T> type) {
        return context.getBeanProvider(type).orderedStream().toList();
    }
}
