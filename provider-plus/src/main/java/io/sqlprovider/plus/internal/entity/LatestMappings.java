package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.plus.config.GlobalConfig;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The mapping of each entity for code that has no configuration at hand, such as a wrapper that the application asks for
 * its SQL. As on MyBatis-Plus, it is that of the configuration that mapped the entity last. No statement's own SQL depends
 * on it. Thread-safe.
 */
public final class LatestMappings {
    private static final ClassValue<AtomicReference<@Nullable EntityMapping>> LATEST = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable EntityMapping> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private LatestMappings() {}

    public static void note(EntityMapping mapping) {
        LATEST.get(mapping.type()).set(mapping);
    }

    /** Returns a class's latest mapping. One that has no mapper is read under the default settings. */
    public static EntityMapping of(Class<?> type) {
        AtomicReference<@Nullable EntityMapping> latest = LATEST.get(type);
        EntityMapping mapping = latest.get();
        if (mapping == null) {
            mapping = EntityAnnotations.read(type, new GlobalConfig.DbConfig(), true);
            latest.compareAndSet(null, mapping);
        }
        return mapping;
    }
}
