package io.sqlprovider.spring;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.TypeFilterUtils;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotationPredicates;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;

/** Declares a {@link MapperScannerConfigurer} for each {@link MapperScan}. It scans once all other beans are declared. */
final class MapperScanRegistrar implements ImportBeanDefinitionRegistrar {
    private final org.springframework.core.env.Environment environment;
    private final ResourceLoader resources;

    MapperScanRegistrar(org.springframework.core.env.Environment environment, ResourceLoader resources) {
        this.environment = environment;
        this.resources = resources;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata annotated, BeanDefinitionRegistry registry) {
        int index = 0;
        for (AnnotationAttributes scan : scansOn(annotated)) {
            MapperScannerConfigurer scanner =
                    scanner(scan, ClassUtils.getPackageName(annotated.getClassName()), registry);
            RootBeanDefinition definition = new RootBeanDefinition(MapperScannerConfigurer.class, () -> scanner);
            definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.registerBeanDefinition(annotated.getClassName() + "#MapperScan#" + index++, definition);
        }
    }

    /** The scans that the class has itself, in a {@link MapperScans}, or through an annotation of its own. */
    private static List<AnnotationAttributes> scansOn(AnnotationMetadata annotated) {
        return annotated.getAnnotations().stream()
                .filter(MergedAnnotationPredicates.typeIn(MapperScan.class, MapperScans.class))
                .flatMap(found -> found.getType().equals(MapperScans.class)
                        ? Stream.of(found.getAnnotationArray(MergedAnnotation.VALUE, MapperScan.class))
                        : Stream.of(found))
                .map(scan -> scan.asAnnotationAttributes(MergedAnnotation.Adapt.ANNOTATION_TO_MAP))
                .toList();
    }

    private MapperScannerConfigurer scanner(
            AnnotationAttributes scan, String ownPackage, BeanDefinitionRegistry registry) {
        Set<String> packages = new LinkedHashSet<>(List.of(scan.getStringArray("value")));
        packages.addAll(List.of(scan.getStringArray("basePackages")));
        for (Class<?> type : scan.getClassArray("basePackageClasses")) {
            packages.add(type.getPackageName());
        }
        MapperScannerConfigurer scanner = new MapperScannerConfigurer();
        scanner.setBasePackage(packages.isEmpty() ? ownPackage : String.join(",", packages));
        Class<? extends BeanNameGenerator> names = scan.getClass("nameGenerator");
        if (names != BeanNameGenerator.class) {
            scanner.setNameGenerator(BeanUtils.instantiateClass(names));
        }
        Class<? extends Annotation> annotation = scan.getClass("annotationClass");
        scanner.setAnnotationClass(annotation == Annotation.class ? null : annotation);
        Class<?> marker = scan.getClass("markerInterface");
        scanner.setMarkerInterface(marker == Class.class ? null : marker);
        scanner.setSqlSessionTemplateBeanName(scan.getString("sqlSessionTemplateRef"));
        scanner.setSqlSessionFactoryBeanName(scan.getString("sqlSessionFactoryRef"));
        scanner.setDataSourceBeanName(scan.getString("dataSourceRef"));
        scanner.setMapperFactoryBeanClass(scan.getClass("factoryBean"));
        scanner.setLazyInitialization(scan.getString("lazyInitialization"));
        scanner.setDefaultScope(scan.getString("defaultScope"));
        scanner.setProcessPropertyPlaceHolders(scan.getBoolean("processPropertyPlaceHolders"));
        List<TypeFilter> excluded = new ArrayList<>();
        for (AnnotationAttributes filter : scan.getAnnotationArray("excludeFilters")) {
            AnnotationAttributes resolved = new AnnotationAttributes(filter);
            resolved.put(
                    "pattern",
                    Stream.of(filter.getStringArray("pattern"))
                            .map(environment::resolvePlaceholders)
                            .toArray(String[]::new));
            excluded.addAll(TypeFilterUtils.createTypeFiltersFor(resolved, environment, resources, registry));
        }
        scanner.setExcludeFilters(excluded);
        return scanner;
    }
}
