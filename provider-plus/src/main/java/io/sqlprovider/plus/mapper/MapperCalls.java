package io.sqlprovider.plus.mapper;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.call.session.MapperHandle;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.internal.module.PlusModule;
import io.sqlprovider.session.BatchResult;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Carries out the default methods of {@link BaseMapper} that need the mapper's entity or its session. */
final class MapperCalls {
    private final MapperHandle mapper;

    MapperCalls(BaseMapper<?> mapper) {
        this.mapper = MapperHandle.of(mapper);
    }

    String statementId(String name) {
        return mapper.statementId(name);
    }

    private EntityMapping mapping(Settings settings) {
        Class<?> entity = Generics.raw(Generics.argument(mapper.type(), BaseMapper.class, 0));
        // Without the module, reading the mapper has already failed.
        return Objects.requireNonNull(PlusModule.find(settings.registered())).entity(entity);
    }

    /** Returns an entity's key, or null if that is null or empty text. */
    @Nullable
    Serializable keyOf(Object entity) {
        Object key = mapping(mapper.settings()).requireKey().get(entity);
        return key instanceof CharSequence text && text.isEmpty() ? null : (Serializable) key;
    }

    int deleteById(@Nullable Object keyOrEntity, boolean useFill) {
        Settings settings = mapper.settings();
        EntityMapping mapping = mapping(settings);
        Object parameter = keyOrEntity;
        if (useFill
                && keyOrEntity != null
                && mapping.isFilledOnDelete()
                && !mapping.type().isInstance(keyOrEntity)) {
            parameter = settings.objectFactory().create(mapping.type());
            mapping.requireKey().set(parameter, asKey(keyOrEntity, mapping.requireKey()));
        }
        return mapper.session().delete(statementId("deleteById"), parameter);
    }

    /** A key often arrives from a request as text, or as a number of another class. */
    private static @Nullable Object asKey(Object given, ColumnMapping key) {
        Class<?> type = Generics.boxed(key.javaType());
        Object value = type == String.class ? given.toString() : given;
        if (value instanceof String text && Number.class.isAssignableFrom(type) && text.matches("[+-]?\\d+")) {
            value = new BigDecimal(text);
        }
        value = ExactNumbers.fit(value, type);
        if (!type.isInstance(value)) {
            throw new BindingException(key.field().origin() + " is a " + type.getName() + ", and the "
                    + given.getClass().getName() + " that was given is no such key.");
        }
        return value;
    }

    <T> List<BatchResult> inBatches(@Nullable Collection<T> entities, int batchSize, BiConsumer<EntityBatch, T> write) {
        if (batchSize < 1) {
            throw new IllegalArgumentException("The batch size must be at least 1, but is " + batchSize + ".");
        }
        List<BatchResult> results = new ArrayList<>();
        if (entities != null && !entities.isEmpty()) {
            mapper.inBatch(session -> {
                EntityBatch batch = new EntityBatch(mapper, session);
                int written = 0;
                for (T entity : entities) {
                    write.accept(batch, entity);
                    if (++written % batchSize == 0) {
                        batch.flush();
                    }
                }
                batch.flush();
                results.addAll(batch.results());
            });
        }
        return results;
    }
}
