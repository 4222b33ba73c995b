package io.sqlprovider.spring.internal.module;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.spring.SqlSessionFactoryBean;

/**
 * Makes the two objects that each auto-configured factory is built from. A module that has subclasses of them declares
 * this as a bean. It is looked up before any property is read.
 */
public interface FactoryParts {

    default Configuration newConfiguration(Environment environment) {
        return new Configuration(environment);
    }

    default SqlSessionFactoryBean newFactoryBean() {
        return new SqlSessionFactoryBean();
    }
}
