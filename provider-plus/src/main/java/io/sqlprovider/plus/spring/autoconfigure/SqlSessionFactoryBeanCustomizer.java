package io.sqlprovider.plus.spring.autoconfigure;

import io.sqlprovider.plus.spring.MybatisSqlSessionFactoryBean;

/** A bean that changes what each auto-configured factory is built from, just before it is built. */
@FunctionalInterface
public interface SqlSessionFactoryBeanCustomizer {

    /** Changes the factory bean. */
    void customize(MybatisSqlSessionFactoryBean factoryBean);
}
