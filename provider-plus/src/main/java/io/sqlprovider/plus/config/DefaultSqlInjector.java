package io.sqlprovider.plus.config;

/** Asks for the methods of {@code BaseMapper}, which every mapper that extends it has anyway. */
public final class DefaultSqlInjector implements ISqlInjector {

    /** Creates the injector, which holds no state. */
    public DefaultSqlInjector() {}
}
