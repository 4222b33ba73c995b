package io.sqlprovider.verify;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the check against the database from calling a provider, for one that does more than write SQL. Put it on the
 * provider's method or class, or on the mapper's method or interface. The provider's constants are still checked.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface SkipProviderCalls {}
