package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.BootConfigurations;
import io.sqlprovider.spring.MapperFactoryBean;
import io.sqlprovider.spring.audit.AuditLog;
import io.sqlprovider.spring.bank.Accounts;
import java.util.Objects;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Starts contexts with the auto-configuration, each on a database of its own that has the tables of the test mappers. */
final class Applications {
    static final String AUDIT_FILE = "provider.mapper-locations=classpath*:audit/*.xml";
    static final String AUDIT_ALIASES = "provider.type-aliases-package=io.sqlprovider.**.audit";

    private Applications() {}

    static ApplicationContextRunner withoutDatabase() {
        return new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(ProviderAutoConfiguration.class));
    }

    static ApplicationContextRunner withDatabase() {
        return withoutDatabase()
                .withConfiguration(BootConfigurations.named("DataSource", "DataSourceInitialization"))
                .withPropertyValues("spring.sql.init.schema-locations=classpath:audit/tables.sql");
    }

    /** As if the application's main class were in the package of {@link Accounts}. */
    static ApplicationContextRunner bank() {
        return withDatabase().withUserConfiguration(BankPackage.class);
    }

    static <T> ApplicationContextRunner withMapper(Class<T> type) {
        return withDatabase().withInitializer(context -> {
            RootBeanDefinition definition = new RootBeanDefinition(MapperFactoryBean.class);
            definition
                    .getPropertyValues()
                    .add("mapperInterface", type)
                    .add("sqlSessionTemplate", new RuntimeBeanReference("sqlSessionTemplate"));
            ((BeanDefinitionRegistry) context).registerBeanDefinition("mapper", definition);
        });
    }

    static Configuration configuration(ApplicationContext context) {
        return context.getBean(SqlSessionFactory.class).getConfiguration();
    }

    /** What Spring Boot prints in place of a stack trace. */
    static FailureAnalysis analysis(Throwable failure) {
        return SpringFactoriesLoader.forDefaultResourceLocation()
                .load(
                        FailureAnalyzer.class,
                        SpringFactoriesLoader.FailureHandler.handleMessage((message, ignored) -> {}))
                .stream()
                .map(analyzer -> analyzer.analyze(failure))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    @AutoConfigurationPackage(basePackageClasses = {Accounts.class, AuditLog.class})
    static class BankPackage {}
}
