package io.sqlprovider.spring.internal.operations;

import io.sqlprovider.internal.host.ObservingInterceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Adds an interceptor to every factory bean, also to one that the application declares by hand. */
abstract class InterceptorInstaller implements BeanPostProcessor {
    private final Set<Configuration> served = ConcurrentHashMap.newKeySet();

    abstract ObservingInterceptor interceptorFor(Configuration configuration);

    @Override
    public final Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof SqlSessionFactory factory && served.add(factory.getConfiguration())) {
            factory.getConfiguration().addInterceptor(interceptorFor(factory.getConfiguration()));
        }
        return bean;
    }
}
