package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the column that a delete sets in place of removing the row. {@code BaseMapper} selects and updates only live
 * rows. A value is SQL, such as {@code 0}, {@code null} or {@code now()}. For a text field it is put in quotes.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
public @interface TableLogic {
    /** The value of a live row. By default it is the global one, which is 0. */
    String value() default "";

    /** The value of a deleted row. By default it is the global one, which is 1. */
    String delval() default "";
}
