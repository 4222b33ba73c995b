package io.sqlprovider.spring;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.cache.Cache;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.DatabaseIdProvider;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.TransactionFactory;
import io.sqlprovider.spring.internal.beans.ContainerProviders;
import io.sqlprovider.spring.internal.beans.Packages;
import io.sqlprovider.spring.internal.startup.MapperMistakesException;
import io.sqlprovider.spring.internal.startup.SupportedVersions;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.verify.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.io.AbstractFileResolvingResource;
import org.springframework.core.io.Resource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * Builds a {@link SqlSessionFactory} whose sessions join Spring's transactions. Only the data source is required.
 *
 * <p>Spring Boot declares a factory from the {@code provider.*} properties. Declare your own to configure it in code;
 * those properties then do not apply to it.
 */
public class SqlSessionFactoryBean
        implements FactoryBean<SqlSessionFactory>,
                InitializingBean,
                BeanFactoryAware,
                ApplicationListener<ContextRefreshedEvent> {
    private final List<Resource> mapperLocations = new ArrayList<>();
    private final List<Interceptor> plugins = new ArrayList<>();
    private final List<TypeHandler<?>> typeHandlers = new ArrayList<>();
    private final List<Class<?>> typeAliases = new ArrayList<>();
    private final List<LanguageDriver> languageDrivers = new ArrayList<>();
    private @Nullable DataSource dataSource;
    private @Nullable Configuration configuration;
    private @Nullable Resource configLocation;
    private @Nullable Properties variables;
    private @Nullable TransactionFactory transactionFactory;
    private String environment = SqlSessionFactoryBean.class.getSimpleName();
    private @Nullable String typeAliasesPackage;
    private @Nullable Class<?> typeAliasesSuperType;
    private @Nullable String typeHandlersPackage;
    private @Nullable Class<?> defaultEnumTypeHandler;
    private @Nullable Class<? extends LanguageDriver> defaultLanguage;
    private @Nullable DatabaseIdProvider databaseIdProvider;
    private @Nullable ObjectFactory objectFactory;
    private @Nullable Cache cache;
    private @Nullable Class<?> vfs;
    private boolean failFast;
    private @Nullable ListableBeanFactory beans;
    private @Nullable HostedFactory built;

    /** Creates a bean with nothing set. */
    public SqlSessionFactoryBean() {
        SupportedVersions.requireFramework();
    }

    /** Sets the data source, which must be the one that the transaction manager uses. */
    public void setDataSource(DataSource dataSource) {
        // Transactions are bound to the target of this proxy.
        this.dataSource =
                dataSource instanceof TransactionAwareDataSourceProxy proxy ? proxy.getTargetDataSource() : dataSource;
    }

    /** Sets the configuration to build on. It must not belong to another factory. */
    public void setConfiguration(@Nullable Configuration configuration) {
        this.configuration = configuration;
    }

    /** Sets a configuration XML file. This bean's data source replaces the file's environments. */
    public void setConfigLocation(@Nullable Resource configLocation) {
        this.configLocation = configLocation;
    }

    /** Sets variables for {@code ${}}, which win over those of the configuration or its file. */
    public void setConfigurationProperties(@Nullable Properties variables) {
        this.variables = variables;
    }

    /** Sets the mapper XML files. One that lies beside its interface, under the same name, needs no mention. */
    public void setMapperLocations(Resource @Nullable ... locations) {
        mapperLocations.clear();
        addMapperLocations(locations);
    }

    /** Adds mapper XML files. */
    public void addMapperLocations(Resource @Nullable ... locations) {
        add(mapperLocations, locations);
    }

    /** Sets the interceptors, outermost first. */
    public void setPlugins(Interceptor @Nullable ... interceptors) {
        plugins.clear();
        addPlugins(interceptors);
    }

    /** Adds interceptors inside those that are set. */
    public void addPlugins(Interceptor @Nullable ... interceptors) {
        add(plugins, interceptors);
    }

    /** Sets the type handlers. */
    public void setTypeHandlers(TypeHandler<?> @Nullable ... handlers) {
        typeHandlers.clear();
        addTypeHandlers(handlers);
    }

    /** Adds type handlers. */
    public void addTypeHandlers(TypeHandler<?> @Nullable ... handlers) {
        add(typeHandlers, handlers);
    }

    /** Sets the packages to search for type handlers, written as for {@link #setTypeAliasesPackage}. */
    public void setTypeHandlersPackage(@Nullable String packages) {
        typeHandlersPackage = packages;
    }

    /** Sets the {@code TypeHandler} class of enums that have none of their own. */
    public void setDefaultEnumTypeHandler(@Nullable Class<?> handler) {
        defaultEnumTypeHandler = handler;
    }

    /** Sets classes that mapper files may name by their simple name or their {@code @Alias}. */
    public void setTypeAliases(Class<?> @Nullable ... types) {
        typeAliases.clear();
        addTypeAliases(types);
    }

    /** Adds classes that mapper files may name by their simple name or their {@code @Alias}. */
    public void addTypeAliases(Class<?> @Nullable ... types) {
        add(typeAliases, types);
    }

    /** Sets the packages whose classes get aliases, separated by commas, semicolons or blanks. Wildcards may be used. */
    public void setTypeAliasesPackage(@Nullable String packages) {
        typeAliasesPackage = packages;
    }

    /** Limits {@link #setTypeAliasesPackage} to the subtypes of a class. */
    public void setTypeAliasesSuperType(@Nullable Class<?> superType) {
        typeAliasesSuperType = superType;
    }

    /** Sets the instances to use where a statement names the class of a language driver. */
    public void setScriptingLanguageDrivers(LanguageDriver @Nullable ... drivers) {
        languageDrivers.clear();
        addScriptingLanguageDrivers(drivers);
    }

    /** Adds language drivers. */
    public void addScriptingLanguageDrivers(LanguageDriver @Nullable ... drivers) {
        add(languageDrivers, drivers);
    }

    /** Sets the language of statements that name none. */
    public void setDefaultScriptingLanguageDriver(@Nullable Class<? extends LanguageDriver> driver) {
        defaultLanguage = driver;
    }

    /** Sets what names the database, so that statements can have a variant for it. */
    public void setDatabaseIdProvider(@Nullable DatabaseIdProvider provider) {
        databaseIdProvider = provider;
    }

    /** Returns what names the database, or null. */
    public @Nullable DatabaseIdProvider getDatabaseIdProvider() {
        return databaseIdProvider;
    }

    /** Sets the factory of result objects. */
    public void setObjectFactory(@Nullable ObjectFactory objectFactory) {
        this.objectFactory = objectFactory;
    }

    /** Sets a cache that mappers can refer to by its id. */
    public void setCache(@Nullable Cache cache) {
        this.cache = cache;
    }

    /** Returns the cache that was set, or null. */
    public @Nullable Cache getCache() {
        return cache;
    }

    /** Replaces {@link SpringManagedTransactionFactory}. Calls can then not take part in Spring's transactions. */
    public void setTransactionFactory(@Nullable TransactionFactory transactionFactory) {
        this.transactionFactory = transactionFactory;
    }

    /** Sets the id of the factory's environment. */
    public void setEnvironment(String environment) {
        this.environment = environment;
    }

    /** Sets whether a broken statement stops the context from starting. Under Spring Boot it does so anyway. */
    public void setFailFast(boolean failFast) {
        this.failFast = failFast;
    }

    /** Has no effect, and is kept for compatibility: packages are found in every kind of jar. */
    public void setVfs(@Nullable Class<?> vfs) {
        this.vfs = vfs;
    }

    /** Returns what {@link #setVfs} was given. */
    public @Nullable Class<?> getVfs() {
        return vfs;
    }

    /** Has no effect, and is kept for compatibility: all builders are alike. */
    public void setSqlSessionFactoryBuilder(SqlSessionFactoryBuilder builder) {}

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        beans = beanFactory instanceof ListableBeanFactory listable ? listable : null;
    }

    private static <T> void add(List<T> list, T @Nullable [] more) {
        if (more != null) {
            Collections.addAll(list, more);
        }
    }

    @Override
    public void afterPropertiesSet() throws Exception {
        getObject();
    }

    /** Returns the factory, building it on the first call. */
    @Override
    public SqlSessionFactory getObject() throws Exception {
        if (built == null) {
            built = build();
        }
        return built;
    }

    @Override
    public Class<? extends SqlSessionFactory> getObjectType() {
        return SqlSessionFactory.class;
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        List<Finding> errors = failFast && built != null ? built.compile() : List.of();
        if (!errors.isEmpty()) {
            throw new MapperMistakesException(errors);
        }
    }

    private HostedFactory build() throws IOException, SQLException {
        if (dataSource == null) {
            throw new IllegalArgumentException("A SqlSessionFactoryBean needs a dataSource.");
        }
        Configuration target = configuration != null ? configuration : new Configuration();
        if (!HostedEngine.of(target).reserveFor(dataSource)) {
            throw new BuilderException(
                    "This Configuration already belongs to a SqlSessionFactoryBean with another data "
                            + "source, and both factories would use the same database. Give each bean a new Configuration.");
        }
        if (variables != null) {
            Properties merged = new Properties();
            merged.putAll(target.getVariables());
            merged.putAll(variables);
            target.setVariables(merged);
        }
        registerTypes(target);
        registerExtensions(target);
        if (databaseIdProvider != null) {
            target.setDatabaseId(databaseIdProvider.getDatabaseId(dataSource));
        }
        if (configLocation != null) {
            String name = configLocation.getDescription();
            try (InputStream xml = configLocation.getInputStream()) {
                HostedEngine.of(target).readConfigurationFile(name, xml);
            }
        }
        TransactionFactory transactions =
                Objects.requireNonNullElseGet(transactionFactory, SpringManagedTransactionFactory::new);
        target.setEnvironment(new Environment(environment, transactions, dataSource));
        for (Resource file : mapperLocations) {
            addMapperFile(target, file);
        }
        HostedFactory factory = HostedEngine.of(target).newFactory();
        if (!mapperLocations.isEmpty()) {
            // Refuses malformed files now. Statements are compiled later, when all mapper beans are known.
            factory.engine().readMappers();
        }
        return factory;
    }

    private void registerTypes(Configuration target) {
        Class<?> superType = typeAliasesSuperType != null ? typeAliasesSuperType : Object.class;
        for (Class<?> type : Packages.classesIn(typeAliasesPackage, superType)) {
            if (!type.isMemberClass()) {
                target.getTypeAliasRegistry().registerAlias(type);
            }
        }
        typeAliases.forEach(type -> target.getTypeAliasRegistry().registerAlias(type));
        for (Class<?> type : Packages.classesIn(typeHandlersPackage, TypeHandler.class)) {
            if (!Modifier.isAbstract(type.getModifiers())) {
                target.getTypeHandlerRegistry().register(type);
            }
        }
        typeHandlers.forEach(handler -> target.getTypeHandlerRegistry().register(handler));
        target.setDefaultEnumTypeHandler(defaultEnumTypeHandler);
    }

    private void registerExtensions(Configuration target) {
        plugins.forEach(target::addInterceptor);
        languageDrivers.forEach(target::addLanguageDriver);
        if (defaultLanguage != null) {
            target.setDefaultScriptingLanguage(defaultLanguage);
        }
        if (objectFactory != null) {
            target.setObjectFactory(objectFactory);
        }
        if (cache != null) {
            target.addCache(cache);
        }
        if (beans != null) {
            ContainerProviders.offer(beans, target);
        }
    }

    private static void addMapperFile(Configuration target, Resource file) throws IOException {
        if (file instanceof AbstractFileResolvingResource || file.isFile()) {
            target.addMapperFile(file.getURL());
            return;
        }
        try (InputStream xml = file.getInputStream()) {
            target.addMapperFile(file.getDescription(), xml);
        }
    }
}
