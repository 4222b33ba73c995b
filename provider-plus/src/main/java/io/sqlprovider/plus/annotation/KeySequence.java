package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes the keys of new rows from a sequence. It needs an {@code IKeyGenerator} in the global settings. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.ANNOTATION_TYPE})
public @interface KeySequence {
    /** The sequence's name. */
    String value() default "";

    /** Chooses the key generator, where there are several. */
    DbType dbType() default DbType.OTHER;
}
