package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.Constants;
import java.io.Serializable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that a wrapper's values have in placeholders, and the map that the engine reads them from. A wrapper gets
 * one only when its text or its map is asked for. From then on the map says what is bound. Thread-safe.
 */
@SuppressWarnings("serial") // a wrapper is serializable if its values are
final class NamedValues implements Serializable {
    private static final long serialVersionUID = 1L;

    private final IdentityHashMap<Value, String> names = new IdentityHashMap<>();
    private final Map<String, @Nullable Object> values = new HashMap<>();
    private int namedSize;

    /** Returns the map, with every value of a wrapper in it. The engine asks once for each placeholder. */
    synchronized Map<String, @Nullable Object> of(Parts parts) {
        int size = parts.assignments().size() + parts.clauses().size();
        if (size != namedSize) {
            ValueVisitor.visit(parts, true, this::nameOf);
            namedSize = size;
        }
        return values;
    }

    synchronized String nameOf(Value value) {
        String name = value.key != null ? value.key : names.get(value);
        if (name == null) {
            name = Constants.WRAPPER_PARAM + (names.size() + 1);
            names.put(value, name);
            values.put(name, value.value);
        }
        return name;
    }

    synchronized @Nullable Object current(Value value) {
        return values.get(nameOf(value));
    }

    synchronized NamedValues copy() {
        NamedValues copy = new NamedValues();
        copy.names.putAll(names);
        copy.values.putAll(values);
        return copy;
    }
}
