package io.sqlprovider.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test once for each engine. The test, and its {@code @BeforeEach} and {@code @AfterEach} methods, may take a
 * {@link TestDatabase}, which is empty at first and dropped afterwards.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@Tag("database")
@ExtendWith(DatabaseTestExtension.class)
public @interface DatabaseTest {
    /** The engines to run on, as far as they are {@linkplain Engine#inUse() in use}. The default is all of them. */
    Engine[] value() default {};

    /** The engines to leave out, because they lack what {@link #lacking()} names. */
    Engine[] except() default {};

    /** The feature that the test needs and that the engines in {@link #except()} do not have. */
    String lacking() default "";
}
