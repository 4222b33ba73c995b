package io.sqlprovider.spring;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.spring.internal.beans.ContainerProviders;
import io.sqlprovider.spring.internal.beans.MapperDefinitions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Makes one mapper interface a bean. {@link MapperScan} declares one of these for each interface that it finds.
 *
 * @param <T> the mapper interface
 */
public class MapperFactoryBean<T> extends SqlSessionDaoSupport
        implements FactoryBean<T>, BeanFactoryAware, BeanNameAware {
    private @Nullable Class<T> mapperInterface;
    private boolean addToConfig = true;
    private @Nullable ConfigurableListableBeanFactory beans;
    private String beanName = "";

    /** Creates a bean whose interface is set later. */
    public MapperFactoryBean() {}

    /** Creates a bean for an interface. */
    public MapperFactoryBean(Class<T> mapperInterface) {
        this.mapperInterface = mapperInterface;
    }

    /** Sets the interface. */
    public void setMapperInterface(Class<T> mapperInterface) {
        this.mapperInterface = mapperInterface;
    }

    /** Returns the interface, or null before it is set. */
    public @Nullable Class<T> getMapperInterface() {
        return mapperInterface;
    }

    /** Sets whether the interface is registered with the factory's configuration, which is the default. */
    public void setAddToConfig(boolean addToConfig) {
        this.addToConfig = addToConfig;
    }

    /** Returns whether the interface is registered with the factory's configuration. */
    public boolean isAddToConfig() {
        return addToConfig;
    }

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        beans = beanFactory instanceof ConfigurableListableBeanFactory listable ? listable : null;
    }

    @Override
    public void setBeanName(String name) {
        beanName = name;
    }

    @Override
    protected void checkDaoConfig() {
        Class<T> type = requireInterface();
        if (getSqlSessionTemplate() == null) {
            throw new IllegalStateException(
                    "Mapper " + type.getName() + " has no database. Define one DataSource, mark one of several "
                            + "as @Primary, or name one with @MapperScan(dataSourceRef = ...).");
        }
        Configuration configuration = getSqlSession().getConfiguration();
        if (beans != null) {
            ContainerProviders.offer(beans, configuration);
        }
        if (addToConfig && !configuration.hasMapper(type)) {
            // All at once: beans that call a mapper while they start would otherwise compile anew after each addition.
            Set<Class<?>> types = new LinkedHashSet<>(List.of(type));
            if (beans != null) {
                types.addAll(MapperDefinitions.sharingSessionWith(beanName, beans));
            }
            HostedEngine.of(configuration).addMappers(types);
        }
    }

    private Class<T> requireInterface() {
        if (mapperInterface == null || !mapperInterface.isInterface()) {
            throw new IllegalStateException(
                    "The mapperInterface of a MapperFactoryBean must be an interface, but is " + mapperInterface + ".");
        }
        return mapperInterface;
    }

    @Override
    public T getObject() throws Exception {
        return getSqlSession().getMapper(requireInterface());
    }

    @Override
    public @Nullable Class<T> getObjectType() {
        return mapperInterface;
    }
}
