package io.sqlprovider.plus.annotation;

import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.UnknownTypeHandler;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a field is stored. A field needs it only where the defaults do not fit. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
public @interface TableField {
    /** The column's name. By default it is the field's, with underscores if camel-case mapping is on. */
    String value() default "";

    /** Whether the field has a column at all. */
    boolean exist() default true;

    /** The comparison that the field makes when its entity is a wrapper's condition. See {@link SqlCondition}. */
    String condition() default "";

    /** SQL that an update assigns in place of the field's value. {@code %s} is the column, as in {@code %s+1}. */
    String update() default "";

    /** When an insert writes the column. */
    FieldStrategy insertStrategy() default FieldStrategy.DEFAULT;

    /** When an update writes the column. */
    FieldStrategy updateStrategy() default FieldStrategy.DEFAULT;

    /** When the field is compared, if its entity is a wrapper's condition. */
    FieldStrategy whereStrategy() default FieldStrategy.DEFAULT;

    /** The writes in which the field is filled. */
    FieldFill fill() default FieldFill.DEFAULT;

    /** Whether selects read the column. */
    boolean select() default true;

    /** Whether the global column format applies to this field. Without the annotation it always does. */
    boolean keepGlobalFormat() default false;

    /** The JDBC type that the value is bound with. */
    JdbcType jdbcType() default JdbcType.UNDEFINED;

    /** The handler that binds the value. It also reads the value if the entity has {@link TableName#autoResultMap}. */
    @SuppressWarnings("rawtypes") // the class literal of a generic handler is raw
    Class<? extends TypeHandler> typeHandler() default UnknownTypeHandler.class;

    /** Has no effect, since a handler is always told the field's type. */
    boolean javaType() default false;

    /** Has no effect, since JDBC uses a scale only for the OUT parameters of a procedure. */
    String numericScale() default "";
}
