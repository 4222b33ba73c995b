package io.sqlprovider.spring.internal.operations;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Declares each part only where it has a use, so that calls pay nothing for one that is absent. */
@AutoConfiguration(
        // By name, since the classes have one package in Spring Boot 4 and another in 3.
        afterName = {
            "org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration",
            "org.springframework.boot.actuate.autoconfigure.observation.ObservationAutoConfiguration"
        })
public final class OperationsAutoConfiguration {
    OperationsAutoConfiguration() {}

    @Bean
    @ConditionalOnProperty(name = "provider.reload", havingValue = "true")
    MapperWatcher providerMapperWatcher(ListableBeanFactory beans) {
        return new MapperWatcher(beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ObservationRegistry.class)
    @ConditionalOnBean(ObservationRegistry.class)
    static final class Observations {
        @Bean
        static StatementObservations providerStatementObservations(ObjectProvider<ObservationRegistry> registry) {
            return new StatementObservations(registry);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    static final class Metrics {
        @Bean
        CacheMetrics providerCacheMetrics(ListableBeanFactory beans) {
            return new CacheMetrics(beans);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static final class Actuator {
        // On the methods, since this condition is itself a class of Actuator.
        @Bean
        @ConditionalOnAvailableEndpoint(endpoint = StatementsEndpoint.class)
        static StatementCounters providerStatementCounters() {
            return new StatementCounters();
        }

        @Bean
        @ConditionalOnAvailableEndpoint
        StatementsEndpoint providerStatementsEndpoint(ListableBeanFactory beans, StatementCounters counters) {
            return new StatementsEndpoint(beans, counters);
        }
    }
}
