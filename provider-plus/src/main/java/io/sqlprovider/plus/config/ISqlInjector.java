package io.sqlprovider.plus.config;

/**
 * Stands for the set of methods that {@code BaseMapper} has. It is sealed, so that an injector of further methods does
 * not compile. Write such a method as a {@link io.sqlprovider.template.Template}.
 */
public sealed interface ISqlInjector permits DefaultSqlInjector {}
