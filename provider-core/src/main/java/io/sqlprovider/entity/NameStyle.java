package io.sqlprovider.entity;

import io.sqlprovider.entity.code.Style;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets the naming style of one entity and, unless {@link CrudSettings#inheritTable()} is off, of its subclasses. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NameStyle {
    /** The style. */
    Style value() default Style.normal;
}
