package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.CrudSettings;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The settings under which each entity last got a mapper. They name its columns for code that has no configuration at hand,
 * such as a service that reads an example's criteria. No generated statement depends on them. Thread-safe.
 */
public final class LatestCrudSettings {
    private static final ClassValue<AtomicReference<@Nullable CrudSettings>> LATEST = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable CrudSettings> computeValue(Class<?> entity) {
            return new AtomicReference<>();
        }
    };

    private LatestCrudSettings() {}

    public static void note(Class<?> entity, CrudSettings settings) {
        LATEST.get(entity).set(settings);
    }

    /** Returns {@code otherwise} for an entity that has no mapper. */
    public static CrudSettings of(Class<?> entity, CrudSettings otherwise) {
        return Objects.requireNonNullElse(LATEST.get(entity).get(), otherwise);
    }
}
