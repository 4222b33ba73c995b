package io.sqlprovider.spring.internal.beans;

import io.sqlprovider.internal.host.HostSupport;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;

/** Finds the interfaces that a mapper scan selects. */
public final class MapperCandidates extends ClassPathScanningCandidateComponentProvider {
    private static final Logger LOG = LoggerFactory.getLogger(MapperCandidates.class);

    public MapperCandidates(
            ApplicationContext context,
            @Nullable Class<? extends Annotation> annotation,
            @Nullable Class<?> marker,
            List<TypeFilter> excluded) {
        super(false, context.getEnvironment());
        setResourceLoader(context);
        // Lambdas, so that a component index, which lists no mappers, is never consulted.
        if (annotation != null) {
            addIncludeFilter((type, types) -> new AnnotationTypeFilter(annotation).match(type, types));
        }
        if (marker != null) {
            TypeFilter subtypes = new AssignableTypeFilter(marker);
            addIncludeFilter((type, types) ->
                    !type.getClassMetadata().getClassName().equals(marker.getName()) && subtypes.match(type, types));
        }
        if (annotation == null && marker == null) {
            addIncludeFilter((type, types) -> true);
        }
        excluded.forEach(this::addExcludeFilter);
    }

    public List<AnnotatedBeanDefinition> in(String packages) {
        List<AnnotatedBeanDefinition> found = new ArrayList<>();
        for (String each : Packages.split(getEnvironment().resolveRequiredPlaceholders(packages))) {
            findCandidateComponents(each).forEach(definition -> found.add((AnnotatedBeanDefinition) definition));
        }
        if (found.isEmpty()) {
            LOG.warn("No mapper interface was found in {}.", packages);
        }
        return found;
    }

    @Override
    protected boolean isCandidateComponent(AnnotatedBeanDefinition definition) {
        AnnotationMetadata type = definition.getMetadata();
        return type.isInterface()
                && type.isIndependent()
                && !type.isAnnotation()
                && !type.getClassName().endsWith("package-info")
                && !isTemplateBase(type);
    }

    private boolean isTemplateBase(AnnotationMetadata type) {
        return HostSupport.isTemplateBase(ClassUtils.resolveClassName(
                type.getClassName(), getResourceLoader().getClassLoader()));
    }
}
