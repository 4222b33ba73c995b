package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the primary key. Without it, a field called {@code id} is the key. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
public @interface TableId {
    /** The column's name. By default it is the field's, with underscores if camel-case mapping is on. */
    String value() default "";

    /** Where the key of a new row comes from. */
    IdType type() default IdType.NONE;
}
