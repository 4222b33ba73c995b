package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.internal.mapping.FieldValues;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.exception.ExecutorException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entities that plugins have been shown during one write procedure. An {@code upsert} may show its entity with an
 * update, a count and an insert, where a plugin that encrypts in place expects to meet it once.
 *
 * <p>A second change to one of the entity's fields is undone. A second change inside a column's value fails the call instead: that
 * value may be shared with other objects and threads, so it is never written to.
 */
final class ShownEntities {
    private final EntityTable table;
    private final IdentityHashMap<Object, FirstShown> whenFirstShown = new IdentityHashMap<>();

    private record FirstShown(FieldValues fields, Set<Object> texts) {}

    ShownEntities(EntityTable table) {
        this.table = table;
    }

    /**
     * Notes that a parameter object is about to be shown. Returns what is to run after that, so that whatever has changed since an
     * earlier showing is changed only once.
     */
    List<Runnable> show(@Nullable Object parameter) {
        List<Runnable> guards = new ArrayList<>();
        Set<Object> entities = entitiesIn(parameter);
        for (Object entity : entities) {
            FirstShown first = whenFirstShown.get(entity);
            if (first != null) {
                guards.add(guard(entity, first.fields.changes(), first.texts));
            } else {
                // The entities of a list are seldom shown again, so their texts are not worth finding.
                Set<Object> texts = entities.size() == 1 ? ColumnTexts.in(entity, table) : Set.of();
                whenFirstShown.put(entity, new FirstShown(FieldValues.of(entity), texts));
            }
        }
        return guards;
    }

    /** Like {@link #show}, for plugins that have had their turn with these entities, and must change nothing. */
    List<Runnable> showUnchangeable(@Nullable Object parameter) {
        return entitiesIn(parameter).stream()
                .map(entity -> guard(entity, FieldValues.of(entity), Set.of()))
                .toList();
    }

    /** Returns what restores the settled fields, and fails if a text is gone that is there now and is not among the changeable. */
    private Runnable guard(Object entity, FieldValues settled, Set<Object> changeable) {
        Set<Object> kept = new HashSet<>(ColumnTexts.in(entity, table));
        kept.removeAll(changeable);
        return () -> {
            settled.restore();
            if (!kept.isEmpty() && !ColumnTexts.in(entity, table).containsAll(kept)) {
                throw new ExecutorException(
                        "This call takes several statements, and a plugin changed a text inside a column of "
                                + entity.getClass().getName()
                                + " a second time, so it could be stored encrypted twice. Let the plugin put a changed copy into the entity's field, or call insert or update for each entity.");
            }
        };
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
