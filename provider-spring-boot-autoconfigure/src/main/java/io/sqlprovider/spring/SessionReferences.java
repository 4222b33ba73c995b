package io.sqlprovider.spring;

import io.sqlprovider.internal.host.HostSupport;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.internal.beans.MapperDefinitions;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/** Decides which template or factory the mappers of a scan use. It names a bean, since generated code cannot autowire. */
final class SessionReferences {
    /** From Spring 6.2 on, a bean can be left out of injection by type and still be injected by a qualifier. */
    private static final boolean HAS_DEFAULT_CANDIDATES =
            ClassUtils.hasMethod(AbstractBeanDefinition.class, "isDefaultCandidate");

    private final BeanDefinitionRegistry registry;
    private final ListableBeanFactory beans;

    SessionReferences(BeanDefinitionRegistry registry, ListableBeanFactory beans) {
        this.registry = registry;
        this.beans = beans;
    }

    /** Returns the property that gives a mapper its session, or null when there is no database. Names may be empty. */
    @Nullable
    PropertyValue choose(String template, String factory, String dataSource) {
        if (!dataSource.isEmpty()) {
            if (!template.isEmpty() || !factory.isEmpty()) {
                throw new IllegalArgumentException("A mapper scan names the data source '" + dataSource + "' and also '"
                        + (template.isEmpty() ? factory : template)
                        + "', which has a data source of its own. Remove one of them.");
            }
            return new PropertyValue(MapperDefinitions.TEMPLATE, declareTemplate(dataSource));
        }
        if (!template.isEmpty()) {
            return new PropertyValue(MapperDefinitions.TEMPLATE, new RuntimeBeanReference(template));
        }
        if (!factory.isEmpty()) {
            return new PropertyValue(MapperDefinitions.FACTORY, new RuntimeBeanReference(factory));
        }
        PropertyValue byTemplate = byType(MapperDefinitions.TEMPLATE, SqlSessionTemplate.class);
        return byTemplate != null ? byTemplate : byType(MapperDefinitions.FACTORY, SqlSessionFactory.class);
    }

    private @Nullable PropertyValue byType(String property, Class<?> type) {
        List<String> names = Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type, true, false))
                .filter(this::isDefaultCandidate)
                .toList();
        return switch (names.size()) {
            case 0 -> null;
            case 1 -> new PropertyValue(property, new RuntimeBeanReference(names.get(0)));
            default -> new PropertyValue(property, new RuntimeBeanReference(type));
        };
    }

    private boolean isDefaultCandidate(String name) {
        return !registry.containsBeanDefinition(name)
                || !(registry.getBeanDefinition(name) instanceof AbstractBeanDefinition definition)
                || (HAS_DEFAULT_CANDIDATES ? definition.isDefaultCandidate() : definition.isAutowireCandidate());
    }

    private RuntimeBeanReference declareTemplate(String dataSource) {
        if (!beans.containsBean(dataSource)) {
            List<String> known =
                    List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, DataSource.class, true, false));
            throw new IllegalArgumentException("The dataSourceRef '" + dataSource + "' of a mapper scan names no bean."
                    + HostSupport.spellingHint(dataSource, known));
        }
        String factory = dataSource + "SqlSessionFactory";
        String template = dataSource + "SqlSessionTemplate";
        if (beans.containsBean(MapperDefinitions.SESSION_FACTORIES)) {
            declare(factory, madeByBoot("factory", SqlSessionFactory.class, dataSource));
            declare(template, madeByBoot("template", SqlSessionTemplate.class, factory));
        } else {
            RootBeanDefinition plainFactory = new RootBeanDefinition(SqlSessionFactoryBean.class);
            plainFactory.getPropertyValues().add("dataSource", new RuntimeBeanReference(dataSource));
            declare(factory, plainFactory);
            declare(template, withArgument(new RootBeanDefinition(SqlSessionTemplate.class), factory));
        }
        return new RuntimeBeanReference(template);
    }

    private static RootBeanDefinition madeByBoot(String method, Class<?> type, String argument) {
        RootBeanDefinition definition = new RootBeanDefinition();
        definition.setFactoryBeanName(MapperDefinitions.SESSION_FACTORIES);
        definition.setUniqueFactoryMethodName(method);
        definition.setTargetType(type);
        return withArgument(definition, argument);
    }

    private static RootBeanDefinition withArgument(RootBeanDefinition definition, String bean) {
        definition.getConstructorArgumentValues().addIndexedArgumentValue(0, new RuntimeBeanReference(bean));
        return definition;
    }

    private void declare(String name, RootBeanDefinition definition) {
        if (!beans.containsBean(name)) {
            if (HAS_DEFAULT_CANDIDATES) {
                definition.setDefaultCandidate(false);
            } else {
                definition.setAutowireCandidate(false);
            }
            registry.registerBeanDefinition(name, definition);
        }
    }
}
