package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import org.jspecify.annotations.Nullable;

/** Receives a wrapper's SQL: as the engine's composer does, or as the text of a segment. */
public interface FragmentWriter {
    void sql(String text);

    void column(MethodReference getter);

    /** Writes a column, with the alias that maps it to its property if it needs one. */
    void selectItem(MethodReference getter);

    /** Returns the mapping of a class, or for null that of the entity at hand. */
    EntityMapping entity(@Nullable Class<?> type);

    void value(Value value);
}
