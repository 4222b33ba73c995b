package io.sqlprovider.plus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a mapper, or one of its methods, from an inner interceptor. {@code "true"}, {@code "1"} and {@code "on"}
 * exempt it. Only {@link #blockAttack} names an interceptor that this module has.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface InterceptorIgnore {
    /** Whether a tenant filter leaves the statement alone. */
    String tenantLine() default "";

    /** Whether table names stay as they are written. */
    String dynamicTableName() default "";

    /** Whether an update or delete may have no condition. */
    String blockAttack() default "";

    /** Whether a check of the SQL's style leaves the statement alone. */
    String illegalSql() default "";

    /** Whether a data-permission filter leaves the statement alone. */
    String dataPermission() default "";
}
