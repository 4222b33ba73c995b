package io.sqlprovider.spring;

import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.internal.beans.MapperCandidates;
import io.sqlprovider.spring.internal.beans.MapperDefinitions;
import io.sqlprovider.spring.internal.startup.SupportedVersions;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;

/**
 * Does what {@link MapperScan} does, as a bean; its attributes are described there. Declare it in a static {@code @Bean}
 * method.
 */
public class MapperScannerConfigurer implements BeanDefinitionRegistryPostProcessor, ApplicationContextAware {
    private String basePackage = "";
    private @Nullable Class<? extends Annotation> annotationClass;
    private @Nullable Class<?> markerInterface;
    private List<TypeFilter> excludeFilters = List.of();
    private @Nullable BeanNameGenerator nameGenerator;
    private Class<?> factoryBeanClass = MapperFactoryBean.class;
    private @Nullable String templateName;
    private @Nullable String factoryName;
    private @Nullable String dataSourceName;
    private @Nullable SqlSessionTemplate template;
    private @Nullable String lazyInitialization;
    private @Nullable String defaultScope;
    private boolean addToConfig = true;
    private boolean processPlaceholders;
    private @Nullable ApplicationContext context;

    /** Creates a scanner, which needs at least {@link #setBasePackage}. */
    public MapperScannerConfigurer() {
        SupportedVersions.requireFramework();
    }

    /** Sets the packages to search, separated by commas, semicolons or blanks. */
    public void setBasePackage(String basePackage) {
        this.basePackage = basePackage;
    }

    /** See {@link MapperScan#annotationClass}. */
    public void setAnnotationClass(@Nullable Class<? extends Annotation> annotationClass) {
        this.annotationClass = annotationClass;
    }

    /** See {@link MapperScan#markerInterface}. */
    public void setMarkerInterface(@Nullable Class<?> markerInterface) {
        this.markerInterface = markerInterface;
    }

    /** See {@link MapperScan#excludeFilters}. */
    public void setExcludeFilters(List<TypeFilter> excludeFilters) {
        this.excludeFilters = List.copyOf(excludeFilters);
    }

    /** See {@link MapperScan#nameGenerator}. */
    public void setNameGenerator(@Nullable BeanNameGenerator nameGenerator) {
        this.nameGenerator = nameGenerator;
    }

    /** Returns what names the beans, or null for the default. */
    public @Nullable BeanNameGenerator getNameGenerator() {
        return nameGenerator;
    }

    /** See {@link MapperScan#factoryBean}. */
    @SuppressWarnings("rawtypes") // a class literal cannot have type arguments
    public void setMapperFactoryBeanClass(Class<? extends MapperFactoryBean> factoryBeanClass) {
        this.factoryBeanClass = factoryBeanClass;
    }

    /** See {@link MapperScan#sqlSessionTemplateRef}. */
    public void setSqlSessionTemplateBeanName(@Nullable String name) {
        templateName = name;
    }

    /** See {@link MapperScan#sqlSessionFactoryRef}. */
    public void setSqlSessionFactoryBeanName(@Nullable String name) {
        factoryName = name;
    }

    /** See {@link MapperScan#dataSourceRef}. */
    public void setDataSourceBeanName(@Nullable String name) {
        dataSourceName = name;
    }

    /** Sets the template itself. Prefer its name: a bean that is injected here is made before post-processing is set up. */
    public void setSqlSessionTemplate(SqlSessionTemplate template) {
        this.template = template;
    }

    /** Sets the factory itself. Prefer its name: a bean that is injected here is made before post-processing is set up. */
    public void setSqlSessionFactory(SqlSessionFactory factory) {
        this.template = new SqlSessionTemplate(factory);
    }

    /** See {@link MapperScan#lazyInitialization}. */
    public void setLazyInitialization(@Nullable String lazyInitialization) {
        this.lazyInitialization = lazyInitialization;
    }

    /** See {@link MapperScan#defaultScope}. */
    public void setDefaultScope(@Nullable String defaultScope) {
        this.defaultScope = defaultScope;
    }

    /** See {@link MapperFactoryBean#setAddToConfig}. */
    public void setAddToConfig(boolean addToConfig) {
        this.addToConfig = addToConfig;
    }

    /** Sets whether {@code ${}} placeholders in bean names and options are resolved. Those in packages always are. */
    public void setProcessPropertyPlaceHolders(boolean processPlaceholders) {
        this.processPlaceholders = processPlaceholders;
    }

    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = context;
    }

    /** Does nothing. Spring 6.0 has no default for this method. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {}

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (basePackage.isBlank()) {
            throw new IllegalArgumentException("A MapperScannerConfigurer needs a basePackage.");
        }
        ApplicationContext running = Objects.requireNonNull(context, "applicationContext");
        MapperCandidates candidates = new MapperCandidates(running, annotationClass, markerInterface, excludeFilters);
        PropertyValue session = template != null
                ? new PropertyValue(MapperDefinitions.TEMPLATE, template)
                : new SessionReferences(registry, (ListableBeanFactory) running.getAutowireCapableBeanFactory())
                        .choose(resolve(templateName), resolve(factoryName), resolve(dataSourceName));
        MapperDefinitions definitions = new MapperDefinitions(
                factoryBeanClass,
                session,
                addToConfig,
                Boolean.parseBoolean(resolve(lazyInitialization)),
                resolve(defaultScope));
        BeanNameGenerator names = nameGenerator != null ? nameGenerator : AnnotationBeanNameGenerator.INSTANCE;
        for (AnnotatedBeanDefinition found : candidates.in(resolve(basePackage))) {
            Class<?> type = ClassUtils.resolveClassName(found.getMetadata().getClassName(), running.getClassLoader());
            definitions.register(names.generateBeanName(found, registry), type, found, registry);
        }
    }

    private String resolve(@Nullable String text) {
        if (text == null) {
            return "";
        }
        return processPlaceholders && context != null ? EarlyPlaceholders.resolve(text, context) : text;
    }
}
