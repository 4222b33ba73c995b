package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.FieldValues;
import io.sqlprovider.compat.internal.mapping.SavedState;
import io.sqlprovider.entity.EntityTable;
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
    private final EntityTable table;

    /** For each entity, the states of its parts. */
    private final IdentityHashMap<Object, IdentityHashMap<Object, SavedState>> whenFirstShown = new IdentityHashMap<>();

    ShownEntities(EntityTable table) {
        this.table = table;
    }

    /**
     * Notes that a parameter object is about to be shown. Returns what has changed since an earlier showing. That is to be restored
     * after this one, so that a change is made only once.
     */
    List<SavedState> show(@Nullable Object parameter) {
        List<SavedState> settled = new ArrayList<>();
        for (Object entity : entitiesIn(parameter)) {
            IdentityHashMap<Object, SavedState> parts = save(entity);
            IdentityHashMap<Object, SavedState> first = whenFirstShown.putIfAbsent(entity, parts);
            if (first != null) {
                parts.forEach((part, now) -> {
                    SavedState then = first.get(part);
                    settled.add(then == null ? now : then.changes());
                });
            }
        }
        return settled;
    }

    /** Returns the present state of the entities in a parameter object. */
    List<SavedState> saveAll(@Nullable Object parameter) {
        return entitiesIn(parameter).stream()
                .flatMap(entity -> save(entity).values().stream())
                .toList();
    }

    /**
     * Saves an entity's fields, and all that is inside its columns, such as the objects of a JSON column. What its other fields lead
     * to is not written, and may be in use by other threads.
     */
    private IdentityHashMap<Object, SavedState> save(Object entity) {
        IdentityHashMap<Object, SavedState> parts = new IdentityHashMap<>(2);
        FieldValues own = FieldValues.of(entity);
        parts.put(entity, own);
        if (!table.getEntityClass().isInstance(entity)) {
            return parts;
        }
        List<@Nullable Object> waiting = own.values(field -> table.findColumn(field) != null);
        while (!waiting.isEmpty()) {
            Object part = waiting.remove(waiting.size() - 1);
            if (part != null && SavedState.canChange(part) && !parts.containsKey(part)) {
                SavedState state = SavedState.of(part);
                parts.put(part, state);
                waiting.addAll(state.values());
            }
        }
        return parts;
    }

    /** Returns the arguments in a parameter object, with each collection's elements in its place. */
    private static Set<Object> entitiesIn(@Nullable Object parameter) {
        Set<Object> entities = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object argument :
                parameter instanceof Map<?, ?> named ? named.values() : Collections.singleton(parameter)) {
            entities.addAll(argument instanceof Collection<?> many ? many : Collections.singleton(argument));
        }
        entities.remove(null);
        return entities;
    }
}
