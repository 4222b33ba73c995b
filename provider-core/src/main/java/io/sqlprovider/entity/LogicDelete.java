package io.sqlprovider.entity;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the column that a delete sets in place of removing the row. Generated statements then skip the row. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface LogicDelete {
    /** The value of a deleted row. */
    int isDeletedValue() default 1;

    /** Whether a deleted row holds null instead. */
    boolean isNullForDeletedValue() default false;

    /** The value of a live row. */
    int notDeletedValue() default 0;

    /** Whether a live row holds null instead. */
    boolean isNullForNotDeletedValue() default false;
}
