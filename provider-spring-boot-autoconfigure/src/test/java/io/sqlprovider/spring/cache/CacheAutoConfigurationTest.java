package io.sqlprovider.spring.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.internal.host.LocalBackend;
import io.sqlprovider.spring.autoconfigure.ProviderCacheAutoConfiguration;
import io.sqlprovider.testkit.TestRedis;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

class CacheAutoConfigurationTest {
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(ProviderCacheAutoConfiguration.class));
    private final FilteredClassLoader withoutRedis = new FilteredClassLoader("org.springframework.data.redis");

    @Test
    void redisIsNeitherNeededNorUsedByDefault() {
        for (ApplicationContextRunner each : List.of(runner, runner.withClassLoader(withoutRedis))) {
            each.run(context -> assertThat(context).getBean(CacheBackend.class).isInstanceOf(LocalBackend.class));
        }
    }

    @Test
    void askingForRedisWithoutAClientStopsStartUp() {
        for (ApplicationContextRunner each : List.of(runner, runner.withClassLoader(withoutRedis))) {
            each.withPropertyValues("provider.cache.redis.enabled=true").run(context -> assertThat(context)
                    .getFailure()
                    .rootCause()
                    .hasMessageContaining("spring-boot-starter-data-redis"));
        }
    }

    @Test
    void entriesMustExpire() {
        try (TestRedis redis = TestRedis.create()) {
            runner.withBean(
                            RedisConnectionFactory.class,
                            () -> new LettuceConnectionFactory(redis.host(), redis.port()))
                    .withPropertyValues("provider.cache.redis.enabled=true", "provider.cache.redis.time-to-live=0s")
                    .run(context -> assertThat(context)
                            .getFailure()
                            .rootCause()
                            .hasMessageContainingAll("time-to-live", "at least 1ms"));
        }
    }
}
