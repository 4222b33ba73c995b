package io.sqlprovider.spring.internal.beans;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.session.Configuration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds the provider classes that are beans of a container. */
public record ContainerProviders(ListableBeanFactory beans) implements Function<Class<?>, @Nullable Supplier<Object>> {
    /** Lets a configuration use a container's beans. Doing it again changes nothing. */
    public static void offer(ListableBeanFactory beans, Configuration configuration) {
        HostedEngine.of(configuration).setProviderBeans(new ContainerProviders(beans));
    }

    @Override
    public @Nullable Supplier<Object> apply(Class<?> providerType) {
        List<String> names = Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, providerType))
                .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                .toList();
        if (names.isEmpty()) {
            return null;
        }
        // Providers extend one another to share helpers, so a bean of the very class wins over those of its subclasses.
        List<String> exact =
                names.stream().filter(name -> classOf(name) == providerType).toList();
        List<String> best = exact.isEmpty() ? names : exact;
        if (best.size() > 1) {
            return () -> beans.getBean(providerType);
        }
        String name = best.get(0);
        if (!beans.isSingleton(name)) {
            return () -> beans.getBean(name);
        }
        Object bean = beans.getBean(name);
        return () -> bean;
    }

    private @Nullable Class<?> classOf(String name) {
        Class<?> type = beans.getType(name);
        return type == null ? null : ClassUtils.getUserClass(type);
    }
}
