package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sorts the rows of {@code selectList} and {@code selectPage} by this column, unless the wrapper has an order of its own. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
public @interface OrderBy {
    /** Whether the order is ascending. */
    boolean asc() default false;

    /** The column's rank among the sorting columns. The lowest comes first. */
    short sort() default Short.MAX_VALUE;
}
