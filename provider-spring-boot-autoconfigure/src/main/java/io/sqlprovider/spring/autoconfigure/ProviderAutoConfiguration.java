package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.MapperFactoryBean;
import io.sqlprovider.spring.MapperScannerConfigurer;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.internal.beans.MapperDefinitions;
import io.sqlprovider.spring.internal.settings.SettingsBinder;
import javax.sql.DataSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Declares a {@link SqlSessionFactory} and a {@link SqlSessionTemplate} for the application's data source, a bean for each
 * {@link Mapper} in the application's packages, and the start-up check. Each yields to the application's own.
 */
@AutoConfiguration(
        // By name, since the class has one package in Spring Boot 4 and another in 3.
        afterName = {
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration"
        })
@EnableConfigurationProperties(ProviderProperties.class)
public final class ProviderAutoConfiguration {
    ProviderAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ConfigurationPropertiesBindHandlerAdvisor providerOwnPrefixAdvisor(Environment environment) {
        return parent -> new OwnPrefixHandler(parent, environment);
    }

    @Bean(MapperDefinitions.SESSION_FACTORIES)
    SessionFactories providerSessionFactories(ProviderProperties properties, ApplicationContext context) {
        SettingsBinder.checkKeys(context.getEnvironment());
        return new SessionFactories(properties, context);
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnSingleCandidate(DataSource.class)
    SqlSessionFactory sqlSessionFactory(SessionFactories factories, DataSource dataSource) throws Exception {
        return factories.factory(dataSource);
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnSingleCandidate(SqlSessionFactory.class)
    SqlSessionTemplate sqlSessionTemplate(SessionFactories factories, SqlSessionFactory sqlSessionFactory) {
        // The parameter's name chooses this factory if a later auto-configuration adds another.
        return factories.template(sqlSessionFactory);
    }

    @Bean
    @ConditionalOnBean(SqlSessionTemplate.class)
    @ConditionalOnMissingBean({MapperScannerConfigurer.class, MapperFactoryBean.class})
    @Conditional(HasApplicationPackages.class)
    static MapperScannerConfigurer providerMapperScanner(BeanFactory beans, Environment environment) {
        // This runs before ProviderProperties can be bound.
        Binder binder = Binder.get(environment);
        MapperScannerConfigurer scanner = new MapperScannerConfigurer();
        scanner.setBasePackage(String.join(",", AutoConfigurationPackages.get(beans)));
        scanner.setAnnotationClass(Mapper.class);
        scanner.setLazyInitialization(
                binder.bind("provider.lazy-initialization", String.class).orElse(null));
        scanner.setDefaultScope(
                binder.bind("provider.mapper-default-scope", String.class).orElse(null));
        return scanner;
    }

    @Bean
    @ConditionalOnProperty(name = "provider.verify.enabled", havingValue = "true", matchIfMissing = true)
    StartupVerifier providerStartupVerifier(ConfigurableListableBeanFactory beans, ProviderProperties properties) {
        return new StartupVerifier(beans, properties.getVerify());
    }

    static final class HasApplicationPackages implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getRegistry().containsBeanDefinition(AutoConfigurationPackages.class.getName());
        }
    }
}
