package io.sqlprovider.entity;

import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.UnknownTypeHandler;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a property is bound and read. It makes a property of any type a column. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface ColumnType {
    /** The column's name, unless {@code @Column} gives one. */
    String column() default "";

    /** Marks a large value. It changes no statement. */
    boolean isBlob() default false;

    /** The JDBC type, which chooses among the handlers of a class, and is the type that a null is bound with. */
    JdbcType jdbcType() default JdbcType.UNDEFINED;

    /** The type handler. */
    Class<?> typeHandler() default UnknownTypeHandler.class;
}
