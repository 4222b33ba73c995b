package io.sqlprovider.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.core.OrderComparator;

/** Resolves placeholders for a mapper scan, which runs before Spring has applied {@code <context:property-placeholder>}. */
final class EarlyPlaceholders {
    private static final String PROPERTY = "text";

    private EarlyPlaceholders() {}

    static String resolve(String text, ApplicationContext context) {
        if (!text.contains("${")) {
            return text;
        }
        // A placeholder configurer works only on bean definitions, so it gets a factory with one that holds the text.
        RootBeanDefinition holder = new RootBeanDefinition();
        holder.getPropertyValues().add(PROPERTY, text);
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition("mapperScan", holder);
        List<PlaceholderConfigurerSupport> configurers =
                new ArrayList<>(context.getBeansOfType(PlaceholderConfigurerSupport.class, false, false)
                        .values());
        OrderComparator.sort(configurers);
        configurers.forEach(configurer -> configurer.postProcessBeanFactory(factory));
        String resolved = Objects.toString(holder.getPropertyValues().get(PROPERTY), "");
        return context.getEnvironment().resolveRequiredPlaceholders(resolved);
    }
}
