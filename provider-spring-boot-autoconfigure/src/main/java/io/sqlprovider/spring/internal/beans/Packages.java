package io.sqlprovider.spring.internal.beans;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.host.HostSupport;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.StringUtils;

/** Reads lists of packages, which may hold wildcards and may be written as folders. */
public final class Packages {
    private static final Logger LOG = LoggerFactory.getLogger(Packages.class);

    private Packages() {}

    static String[] split(@Nullable String packages) {
        return Arrays.stream(StringUtils.tokenizeToStringArray(
                        packages, ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS))
                .map(HostSupport::packageName)
                .toArray(String[]::new);
    }

    /** Returns the named classes, but not the interfaces, of these packages and their subpackages. */
    public static Set<Class<?>> classesIn(@Nullable String packages, Class<?> superType) {
        Set<Class<?>> classes = new LinkedHashSet<>();
        ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver();
        MetadataReaderFactory readers = new SimpleMetadataReaderFactory();
        for (String each : split(packages)) {
            try {
                for (Resource file : resolver.getResources("classpath*:" + each.replace('.', '/') + "/**/*.class")) {
                    String name =
                            readers.getMetadataReader(file).getClassMetadata().getClassName();
                    Class<?> type = HostSupport.findClass(name);
                    if (type == null) {
                        LOG.warn("{} cannot be loaded, and is left out of package {}.", name, each);
                    } else if (superType.isAssignableFrom(type)
                            && !type.isInterface()
                            && type.getCanonicalName() != null
                            && !type.isSynthetic()) {
                        classes.add(type);
                    }
                }
            } catch (IOException e) {
                throw new BuilderException("Could not list the classes of package " + each, e);
            }
        }
        return classes;
    }
}
