package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.FieldValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entities that plugins have been shown during one write procedure. An {@code upsert} may show its entity with an
 * update, a count and an insert, where a plugin that encrypts in place expects to meet it once.
 */
final class ShownEntities {
    private final IdentityHashMap<Object, FieldValues> whenFirstShown = new IdentityHashMap<>();

    /**
     * Notes that a parameter object is about to be shown. Returns the fields that have changed since an earlier showing.
     * They are to be restored after this one, so that a change is made only once.
     */
    List<FieldValues> show(@Nullable Object parameter) {
        List<FieldValues> settled = new ArrayList<>();
        for (Object entity : entitiesIn(parameter)) {
            FieldValues first = whenFirstShown.putIfAbsent(entity, FieldValues.of(entity));
            if (first != null) {
                settled.add(first.changes());
            }
        }
        return settled;
    }

    /** Returns the arguments in a parameter object, with each collection's elements in its place. */
    static Set<Object> entitiesIn(@Nullable Object parameter) {
        Set<Object> entities = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object argument :
                parameter instanceof Map<?, ?> named ? named.values() : Collections.singleton(parameter)) {
            entities.addAll(argument instanceof Collection<?> many ? many : Collections.singleton(argument));
        }
        entities.remove(null);
        return entities;
    }
}
