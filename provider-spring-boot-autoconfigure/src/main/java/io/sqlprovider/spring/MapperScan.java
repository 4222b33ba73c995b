package io.sqlprovider.spring;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;

/**
 * Makes beans of the interfaces in some packages and their subpackages.
 *
 * <!-- example: provider-spring-boot-autoconfigure/src/test/java/io/sqlprovider/spring/autoconfigure/MapperScanTest.java -->
 * <pre>{@code
 * @MapperScan("io.sqlprovider.spring.bank")
 * @MapperScan(basePackages = "io.sqlprovider.spring.audit", dataSourceRef = "auditDataSource")
 * static class TwoDatabases {
 *     // ...
 * }
 * }</pre>
 *
 * <p>Put it on a configuration class. Where it is present, Spring Boot no longer looks for {@code @Mapper} by itself.
 * Without packages it searches that of the annotated class. Text attributes may hold {@code ${}} placeholders.
 *
 * <p>The application's start fails with one of these, which may be the cause of a {@code BeanCreationException}:
 *
 * <ul>
 *   <li>{@link org.springframework.beans.factory.BeanDefinitionStoreException} if two mappers would have the same bean
 *       name. Set {@link #nameGenerator}, or rename one.
 *   <li>{@link IllegalArgumentException} if {@link #dataSourceRef} names no bean, or is set together with another
 *       reference.
 *   <li>{@link org.springframework.beans.factory.NoSuchBeanDefinitionException} if another reference, such as
 *       {@link #sqlSessionFactoryRef}, names no bean.
 *   <li>{@link IllegalStateException} if a mapper has no database.
 *   <li>{@link io.sqlprovider.exception.BuilderException} if a mapper cannot be built, or the start-up check finds an
 *       error in it.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(MapperScans.class)
@Import(MapperScanRegistrar.class)
public @interface MapperScan {
    /** The same as {@link #basePackages}. */
    String[] value() default {};

    /** The packages to search. They may hold the wildcards {@code *} and {@code **}. */
    String[] basePackages() default {};

    /** Classes whose packages are searched. */
    Class<?>[] basePackageClasses() default {};

    /** What names the beans. By default a bean has its interface's simple name, starting in lower case. */
    Class<? extends BeanNameGenerator> nameGenerator() default BeanNameGenerator.class;

    /** Takes only the interfaces with this annotation, and those that {@link #markerInterface} selects. */
    Class<? extends Annotation> annotationClass() default Annotation.class;

    /** Takes only the interfaces that extend this one, and those that {@link #annotationClass} selects. */
    Class<?> markerInterface() default Class.class;

    /** The name of the {@link SqlSessionTemplate} bean to use, where there are several. */
    String sqlSessionTemplateRef() default "";

    /** The name of the {@code SqlSessionFactory} bean to use, where there are several. */
    String sqlSessionFactoryRef() default "";

    /**
     * The name of the {@code DataSource} bean to use. It gets a factory with the {@code provider.*} settings, as the beans
     * {@code <name>SqlSessionFactory} and {@code <name>SqlSessionTemplate}, which are injected only by qualifier.
     */
    String dataSourceRef() default "";

    /** A subclass of {@link MapperFactoryBean} that makes the beans. */
    @SuppressWarnings("rawtypes") // a class literal cannot have type arguments
    Class<? extends MapperFactoryBean> factoryBean() default MapperFactoryBean.class;

    /** {@code "true"} to make each bean on first use. */
    String lazyInitialization() default "";

    /** The scope of mappers without {@code @Scope}. The default is singleton. */
    String defaultScope() default "";

    /** Whether {@code ${}} placeholders in bean names and options are resolved. Those in packages always are. */
    boolean processPropertyPlaceHolders() default true;

    /** The interfaces to leave out. */
    ComponentScan.Filter[] excludeFilters() default {};
}
