package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.FieldValues;
import io.sqlprovider.entity.EntityTable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a plugin could encrypt in place inside an entity's columns, such as the strings in the objects of a JSON column. */
final class ColumnTexts {
    private ColumnTexts() {}

    /** Stands for the contents of a byte array, which may be too large to copy. */
    private record Bytes(int length, int hash) {}

    /** Returns the strings, and a value for each byte array. A column that is itself a string is left out. */
    static Set<Object> in(Object entity, EntityTable table) {
        if (!table.getEntityClass().isInstance(entity)) {
            return Set.of();
        }
        Set<Object> texts = new HashSet<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        seen.add(entity);
        List<@Nullable Object> waiting =
                FieldValues.valuesIn(entity, field -> table.findColumn(field.getName()) != null);
        waiting.removeIf(String.class::isInstance);
        while (!waiting.isEmpty()) {
            Object value = waiting.remove(waiting.size() - 1);
            if (value instanceof CharSequence text) {
                texts.add(text.toString());
            } else if (value instanceof byte[] bytes) {
                texts.add(new Bytes(bytes.length, Arrays.hashCode(bytes)));
            } else if (value != null && !(value instanceof Enum<?>) && seen.add(value)) {
                waiting.addAll(partsOf(value));
            }
        }
        return texts;
    }

    private static Collection<? extends @Nullable Object> partsOf(Object value) {
        if (value instanceof Collection<?> elements) {
            return elements;
        }
        if (value instanceof Map<?, ?> map) {
            return map.values();
        }
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        return FieldValues.valuesIn(value, field -> !Modifier.isTransient(field.getModifiers()));
    }
}
