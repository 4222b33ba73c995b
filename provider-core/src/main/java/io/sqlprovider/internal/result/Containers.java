package io.sqlprovider.internal.result;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.ObjectFactory;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts nested results into the collections, arrays and single properties that take them. */
final class Containers {
    private Containers() {}

    /**
     * Returns results as a value of the target class. As on MyBatis, objects that ran the same nested select share one
     * list.
     *
     * @param source where the results came from, for an error message
     */
    static @Nullable Object convert(
            List<@Nullable Object> results, Class<?> target, String source, ObjectFactory objects) {
        if (target.isAssignableFrom(ArrayList.class)) {
            boolean fromFactory = objects.getClass() != DefaultObjectFactory.class && target.isInstance(results);
            return results instanceof ArrayList<?> || fromFactory ? results : new ArrayList<>(results);
        }
        if (objects.isCollection(target)) {
            Collection<@Nullable Object> collection = create(target, objects);
            collection.addAll(results);
            return collection;
        }
        if (target.isArray() && !(results.size() == 1 && target.isInstance(results.get(0))) && target != byte[].class) {
            Object array = Array.newInstance(target.getComponentType(), results.size());
            int i = 0;
            for (Object result : results) {
                Array.set(array, i++, result);
            }
            return array;
        }
        if (results.size() > 1) {
            throw new ExecutorException(source + " gave " + results.size() + " results for one " + target.getTypeName()
                    + ". Make the property a collection, or select one row.");
        }
        return results.isEmpty() ? null : results.get(0);
    }

    /**
     * Returns the collection that a property holds, creating and setting one if it holds null or Kotlin's
     * {@code emptyList()}. Returns null if {@code container} is null, which means that the property takes a
     * single value.
     */
    static @Nullable Collection<@Nullable Object> open(
            Object owner, ResultProperty property, @Nullable Class<?> container, ObjectFactory objects) {
        if (container == null) {
            return null;
        }
        Object held = property.get(owner);
        if (held == null || KotlinClasses.isEmptyConstant(held)) {
            Object created = create(container, objects);
            property.set(owner, created);
            // The setter may have kept a copy.
            held = Objects.requireNonNullElse(property.get(owner), created);
        }
        return asCollection(held);
    }

    /** Returns an empty list for a select's results. */
    static List<@Nullable Object> newList(ObjectFactory objects) {
        return (List<@Nullable Object>) create(List.class, objects);
    }

    private static Collection<@Nullable Object> create(Class<?> type, ObjectFactory objects) {
        boolean plainList = type == List.class && objects.getClass() == DefaultObjectFactory.class;
        return plainList ? new ArrayList<>() : asCollection(objects.create(type));
    }

    @SuppressWarnings("unchecked") // the user's own collection, whose element type is erased
    static Collection<@Nullable Object> asCollection(Object value) {
        if (!(value instanceof Collection<?>)) {
            throw new ExecutorException(
                    "Cannot add results to a " + value.getClass().getName() + ", which is no java.util.Collection.");
        }
        return (Collection<@Nullable Object>) value;
    }

    /** Adds a child to a property's collection, or makes it the property's value. */
    static void attach(
            Object owner, ResultProperty property, @Nullable Class<?> container, Object child, ObjectFactory objects) {
        Collection<@Nullable Object> collection = open(owner, property, container, objects);
        if (collection != null) {
            collection.add(child);
        } else {
            property.set(owner, child);
        }
    }
}
