package io.sqlprovider.entity;

import io.sqlprovider.entity.code.IdentityDialect;
import io.sqlprovider.entity.code.ORDER;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says where a key comes from when the caller sets none. If several sources are given, the one that is listed first here is used. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface KeySql {
    /** Whether the database makes the key. */
    boolean useGeneratedKeys() default false;

    /** Another way to say that the database makes the key. */
    IdentityDialect dialect() default IdentityDialect.NULL;

    /** A query that gives the key. It may use <code>#{}</code> on the entity. */
    String sql() default "";

    /** A class that writes that query. */
    Class<? extends GenSql> genSql() default GenSql.class;

    /** When the query runs. */
    ORDER order() default ORDER.DEFAULT;

    /** A class that makes the key. */
    @SuppressWarnings("rawtypes") // a class literal has no type arguments
    Class<? extends GenId> genId() default GenId.class;
}
