package io.sqlprovider.compat.internal.mapping;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an array, a collection or a map held at one moment. */
final class Elements implements SavedState {
    private static final Object NOTHING = new Object[0];

    private final Object owner;

    /** An array. For a map, each key is followed by its value. */
    private final Object saved;

    Elements(Object owner) {
        this.owner = owner;
        this.saved = copyOf(owner);
    }

    static boolean areIn(Object owner) {
        return owner instanceof Collection<?>
                || owner instanceof Map<?, ?>
                || owner.getClass().isArray();
    }

    private static Object copyOf(Object owner) {
        if (owner instanceof Collection<?> collection) {
            return collection.toArray();
        }
        if (owner instanceof Map<?, ?> map) {
            List<@Nullable Object> entries = new ArrayList<>();
            map.forEach((key, value) -> {
                entries.add(key);
                entries.add(value);
            });
            return entries.toArray();
        }
        int length = Array.getLength(owner);
        Object copy = Array.newInstance(owner.getClass().getComponentType(), length);
        System.arraycopy(owner, 0, copy, 0, length);
        return copy;
    }

    private boolean areUnchanged() {
        return Objects.deepEquals(saved, copyOf(owner));
    }

    @Override
    public SavedState changes() {
        return new Elements(areUnchanged() ? NOTHING : owner);
    }

    @Override
    @SuppressWarnings("unchecked") // only what was taken out is put back
    public void restore() {
        if (areUnchanged()) {
            return;
        }
        List<@Nullable Object> values = values();
        if (owner instanceof List<?> list && list.size() == values.size()) {
            // A list of a fixed size cannot be cleared.
            ListIterator<@Nullable Object> position = ((List<@Nullable Object>) list).listIterator();
            for (Object value : values) {
                position.next();
                position.set(value);
            }
        } else if (owner instanceof Collection<?> collection) {
            collection.clear();
            ((Collection<@Nullable Object>) collection).addAll(values);
        } else if (owner instanceof Map<?, ?> map) {
            map.clear();
            for (int i = 0; i < values.size(); i += 2) {
                ((Map<@Nullable Object, @Nullable Object>) map).put(values.get(i), values.get(i + 1));
            }
        } else {
            System.arraycopy(saved, 0, owner, 0, Array.getLength(saved));
        }
    }

    /** Returns no values for an array of a primitive type. */
    @Override
    public List<@Nullable Object> values() {
        return saved instanceof Object[] objects ? Arrays.asList(objects) : List.of();
    }
}
