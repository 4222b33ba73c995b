package io.sqlprovider.compat.internal.mapping;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one object held at one moment, without what is inside those values. Plugins change objects in place. */
public sealed interface SavedState permits FieldValues, Elements {
    /** Saves the elements of an array, a collection or a map, and the fields of any other object. */
    static SavedState of(Object owner) {
        return Elements.areIn(owner) ? new Elements(owner) : FieldValues.of(owner);
    }

    /** Whether a value has a state to save. A string, a number and an enum's constant do not. */
    static boolean canChange(Object value) {
        return Elements.areIn(value) || (!(value instanceof Enum<?>) && FieldValues.areIn(value));
    }

    /** Returns the present state of what has changed since. */
    SavedState changes();

    /** Puts the saved values back. */
    void restore();

    /** Returns the saved values. */
    List<@Nullable Object> values();
}
