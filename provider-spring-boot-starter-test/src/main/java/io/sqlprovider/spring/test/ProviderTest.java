package io.sqlprovider.spring.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.autoconfigure.OverrideAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.AliasFor;
import org.springframework.test.context.BootstrapWith;
import org.springframework.test.context.junit.jupiter.SpringExtension;
import org.springframework.transaction.annotation.Transactional;

/**
 * A test of mappers on a database.
 *
 * <!-- example: samples/quickstart/src/test/java/com/example/quickstart/BookMapperTest.java -->
 * <pre>{@code
 * @ProviderTest
 * class BookMapperTest {
 *     @Autowired
 *     BookMapper books;
 *
 *     @Test
 *     void searchLeavesOutCriteriaThatAreNull() {
 *         books.add("Emma", "Jane Austen", 1815);
 *         books.add("Frankenstein", "Mary Shelley", 1818);
 *
 *         assertThat(books.search(null, null)).hasSize(2);
 *         // ...
 *     }
 * }
 * }</pre>
 *
 * <p>It starts only the mappers, a data source with its schema, and the components that configure mappers: type
 * handlers, interceptors, language drivers, database id providers and customizers. Each test runs in a transaction that
 * is rolled back.
 *
 * <p>The data source is an embedded database, unless it comes from a container's {@code @ServiceConnection} or from
 * {@code @DynamicPropertySource}. To keep the configured one, set {@code spring.test.database.replace=none}.
 *
 * <p>The tests fail with an {@link IllegalStateException} if there is no {@code @SpringBootApplication} in or above their
 * package, if an embedded database is needed and none is on the class path, or if the start-up check finds an error. In
 * the last case the cause is a {@link io.sqlprovider.exception.BuilderException} that lists the mistakes. A mapper call
 * that fails throws a {@link org.springframework.dao.DataAccessException}, as it does in the application.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@BootstrapWith(ProviderTestBootstrapper.class)
@ExtendWith(SpringExtension.class)
@OverrideAutoConfiguration(enabled = false)
@Transactional
@ImportAutoConfiguration
@Import({Boot3Jdbc.class, Boot32Jdbc.class, Boot3Containers.class, Boot4Jdbc.class})
public @interface ProviderTest {
    /** Properties to add to the environment, as {@code key=value}. */
    String[] properties() default {};

    /** Whether the components that configure mappers are started. */
    boolean useDefaultFilters() default true;

    /** Further components to start, such as providers that are beans. */
    ComponentScan.Filter[] includeFilters() default {};

    /** Components to leave out. */
    ComponentScan.Filter[] excludeFilters() default {};

    /** Auto-configurations to leave out. */
    @AliasFor(annotation = ImportAutoConfiguration.class, attribute = "exclude")
    Class<?>[] excludeAutoConfiguration() default {};
}
