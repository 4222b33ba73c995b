package io.sqlprovider.plus.spring.autoconfigure;

/** A bean that changes the properties once, before the first factory is auto-configured. */
@FunctionalInterface
public interface MybatisPlusPropertiesCustomizer {

    /** Changes the properties. */
    void customize(MybatisPlusProperties properties);
}
