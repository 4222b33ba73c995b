package io.sqlprovider.spring.autoconfigure;

import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.host.LocalBackend;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.internal.cache.RedisBackend;
import io.sqlprovider.spring.internal.transaction.RunningTransactions;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * Lets the shared cache of each session factory hear of the writes of all the others: those in this context, and with
 * {@code provider.cache.redis.enabled} those of other instances.
 */
@AutoConfiguration
public final class ProviderCacheAutoConfiguration {
    private static final String ENABLED = ProviderRedisProperties.PREFIX + ".enabled";
    private static final String REDIS = "org.springframework.data.redis.connection.RedisConnectionFactory";

    ProviderCacheAutoConfiguration() {}

    @Bean
    @ConditionalOnProperty(name = ENABLED, havingValue = "false", matchIfMissing = true)
    LocalBackend providerCacheBackend() {
        return new LocalBackend();
    }

    @Bean
    static Connector providerCacheConnector(ObjectProvider<CacheBackend> backend) {
        return new Connector(backend);
    }

    /** Starting without Redis would leave the other instances with stale entries. */
    private static InvalidConfigurationPropertyValueException withoutRedis() {
        return new InvalidConfigurationPropertyValueException(
                ENABLED,
                true,
                "It needs one RedisConnectionFactory bean. Add spring-boot-starter-data-redis, or mark one of several as primary.");
    }

    /** Reaches the application's own factories and transaction managers too. */
    static final class Connector implements BeanPostProcessor {
        private final ObjectProvider<CacheBackend> backend;

        Connector(ObjectProvider<CacheBackend> backend) {
            this.backend = backend;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            Object subject = bean instanceof SqlSessionTemplate template ? template.getSqlSessionFactory() : bean;
            if (subject instanceof HostedFactory factory) {
                factory.engine().shareCaches(backend.getObject());
            } else if (bean instanceof PlatformTransactionManager manager) {
                RunningTransactions.watch(manager, backend.getObject()::isInUse);
            }
            return bean;
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = ENABLED, havingValue = "true")
    @ConditionalOnClass(name = REDIS)
    @EnableConfigurationProperties(ProviderRedisProperties.class)
    @ImportRuntimeHints(ScriptHint.class)
    static final class WithRedis {
        /** Started at once, since other beans may write while they are being set up. */
        @Bean(initMethod = "start", destroyMethod = "stop")
        RedisBackend providerRedisCacheBackend(
                ObjectProvider<RedisConnectionFactory> connections, ProviderRedisProperties properties) {
            RedisConnectionFactory factory = connections.getIfUnique();
            if (factory == null) {
                throw withoutRedis();
            }
            return new RedisBackend(factory, properties.options());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = ENABLED, havingValue = "true")
    @ConditionalOnMissingClass(REDIS)
    static final class WithoutRedis {
        @Bean
        CacheBackend providerMissingCacheBackend() {
            throw withoutRedis();
        }
    }

    static final class ScriptHint implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            hints.resources().registerPattern("io/sqlprovider/spring/internal/cache/*.lua");
        }
    }
}
