package io.sqlprovider.template;

import io.sqlprovider.sql.SqlCommandType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the template that writes a method's statement. It goes on a method of a generic base interface, whose first
 * type argument is the entity. A statement of the same id in an annotation or a mapper file takes its place.
 *
 * <p>A template is a method that takes a {@link TemplateStatement}. It is static, or its class has a constructor
 * without parameters. It runs once for each concrete mapper at start-up, and again for each kind of database where its SQL
 * depends on the database or it has a procedure. It returns dynamic SQL as a {@code String}, returns a
 * {@code SqlNode}, or returns nothing and fills in the statement.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Template {
    /** The class that has the template. */
    Class<?> type();

    /** The name of the template. By default it is that of the annotated method. */
    String method() default "";

    /** What the statement does. */
    SqlCommandType command();
}
