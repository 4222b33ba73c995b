package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names an entity's table. Without it, the table is named after the class. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.ANNOTATION_TYPE})
public @interface TableName {
    /** The table's name. */
    String value() default "";

    /** The table's schema. By default it is the global one. */
    String schema() default "";

    /** Whether the global table prefix also applies to the name in {@link #value}. */
    boolean keepGlobalPrefix() default false;

    /** The id of the result map that reads the entity. */
    String resultMap() default "";

    /** Whether the entity is read with its fields' column names and type handlers. */
    boolean autoResultMap() default false;

    /** The only fields that have columns. If it is given, {@link #excludeProperty} does not count. */
    String[] properties() default {};

    /** Fields that have no column. */
    String[] excludeProperty() default {};
}
