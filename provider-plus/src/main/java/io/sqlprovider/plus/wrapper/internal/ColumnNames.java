package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.internal.entity.LatestMappings;
import java.util.function.Function;

/** Finds what the getter references in a wrapper name, under one configuration's settings. Thread-safe. */
record ColumnNames(Function<Class<?>, EntityMapping> entities) {
    /** The names for a wrapper that is read outside any call. */
    static final ColumnNames LATEST = new ColumnNames(LatestMappings::of);

    EntityMapping entity(Class<?> type) {
        return entities.apply(type);
    }

    /** Looks a getter up in the wrapper's entity class, or else in the class that the reference names. */
    ColumnMapping column(Parts parts, MethodReference getter) {
        Class<?> stated = parts.entityClass();
        return entity(stated != null && getter.owner().isAssignableFrom(stated) ? stated : getter.owner())
                .column(getter.property());
    }
}
