package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.fill.MetaObjectHandler;
import io.sqlprovider.plus.interceptor.InnerInterceptor;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.key.IKeyGenerator;
import io.sqlprovider.plus.key.IdentifierGenerator;
import io.sqlprovider.plus.spring.MybatisSqlSessionFactoryBean;
import io.sqlprovider.spring.autoconfigure.ProviderAutoConfiguration;
import io.sqlprovider.spring.autoconfigure.ProviderProperties;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/**
 * Has {@link ProviderAutoConfiguration} build its factories on a {@link MybatisConfiguration}, with
 * {@link MybatisPlusProperties} and the application's {@link MetaObjectHandler}, {@link IdentifierGenerator} and
 * {@link IKeyGenerator} beans.
 */
// Applications order their own classes both before and after this one, and mean the factory. So it brings that along.
@AutoConfiguration(
        before = ProviderAutoConfiguration.class,
        afterName = {
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration"
        })
@Import(ProviderAutoConfiguration.class)
@EnableConfigurationProperties(MybatisPlusProperties.class)
public final class MybatisPlusAutoConfiguration {

    MybatisPlusAutoConfiguration(Environment environment) {
        PlusKeys.check(environment);
    }

    /** Lazy, because an application that declares its own factories may have one handler bean for each. */
    @Bean
    @Lazy
    PlusFactoryParts providerPlusFactoryParts(
            MybatisPlusProperties properties, ProviderProperties common, BeanFactory beans) {
        beans.getBeanProvider(MybatisPlusPropertiesCustomizer.class)
                .orderedStream()
                .forEach(customizer -> customizer.customize(properties));
        properties.copyTo(common);
        GlobalConfig settings = properties.getGlobalConfig();
        beans.getBeanProvider(MetaObjectHandler.class).ifAvailable(settings::setMetaObjectHandler);
        beans.getBeanProvider(IdentifierGenerator.class).ifAvailable(settings::setIdentifierGenerator);
        List<IKeyGenerator> sequences =
                beans.getBeanProvider(IKeyGenerator.class).orderedStream().toList();
        if (!sequences.isEmpty()) {
            settings.getDbConfig().setKeyGenerators(sequences);
        }
        return new PlusFactoryParts(settings);
    }

    @Bean
    io.sqlprovider.spring.autoconfigure.ConfigurationCustomizer providerPlusConfigurationCustomizers(
            ObjectProvider<ConfigurationCustomizer> customizers) {
        return configuration ->
                customizers.orderedStream().forEach(each -> each.customize((MybatisConfiguration) configuration));
    }

    @Bean
    io.sqlprovider.spring.autoconfigure.SqlSessionFactoryBeanCustomizer providerPlusFactoryBeanCustomizers(
            ObjectProvider<SqlSessionFactoryBeanCustomizer> customizers) {
        return bean -> customizers.orderedStream().forEach(each -> each.customize((MybatisSqlSessionFactoryBean) bean));
    }

    /** Such a bean still compiles if another library keeps MyBatis-Plus on the class path, but nothing would call it. */
    @Bean
    @ConditionalOnBean(type = "com.baomidou.mybatisplus.extension.plugins.inner.InnerInterceptor")
    static BeanFactoryPostProcessor providerPlusRefusesUnportedInterceptors() {
        return beans -> {
            throw new BuilderException("A bean is an InnerInterceptor of MyBatis-Plus itself, such as a tenant filter, "
                    + "which SQL Provider cannot run. Port it to an Interceptor: see docs/mybatis-plus.md.");
        };
    }

    @Bean
    @ConditionalOnBean(InnerInterceptor.class)
    @ConditionalOnMissingBean
    MybatisPlusInterceptor defaultMybatisPlusInterceptor(List<InnerInterceptor> inner) {
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.setInterceptors(inner);
        return interceptor;
    }
}
