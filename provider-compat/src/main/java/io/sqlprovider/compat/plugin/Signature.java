package io.sqlprovider.compat.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names one method in {@link Intercepts}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Signature {
    /** The interface: {@code Executor}, {@code StatementHandler}, {@code ParameterHandler} or {@code ResultSetHandler}. */
    Class<?> type();

    /** The method's name. */
    String method();

    /** The method's parameter types. */
    Class<?>[] args();
}
