package io.sqlprovider.plus.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tests and builders of collections. */
public final class CollectionUtils {
    private CollectionUtils() {}

    /** Returns whether a collection is null or empty. */
    public static boolean isEmpty(@Nullable Collection<?> items) {
        return items == null || items.isEmpty();
    }

    /** Returns whether a map is null or empty. */
    public static boolean isEmpty(@Nullable Map<?, ?> map) {
        return map == null || map.isEmpty();
    }

    /** Returns the opposite of {@code isEmpty}. */
    public static boolean isNotEmpty(@Nullable Collection<?> items) {
        return !isEmpty(items);
    }

    /** Returns the opposite of {@code isEmpty}. */
    public static boolean isNotEmpty(@Nullable Map<?, ?> map) {
        return !isEmpty(map);
    }

    /** Returns an empty map. */
    @SuppressWarnings("NonApiType") // callers assign it to a HashMap
    public static <K, V> HashMap<K, V> newHashMap() {
        return new HashMap<>();
    }

    /** Returns an empty map with room for this many entries. */
    @SuppressWarnings("NonApiType") // callers assign it to a HashMap
    public static <K, V> HashMap<K, V> newHashMapWithExpectedSize(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("The expected size is negative.");
        }
        return new HashMap<>((int) (size / 0.75) + 1);
    }

    /** Does what {@link Map#computeIfAbsent} does. */
    public static <K, V> V computeIfAbsent(Map<K, V> map, K key, Function<? super K, ? extends V> compute) {
        return map.computeIfAbsent(key, compute);
    }

    /** Returns the values of those keys that have one, in the order of the keys. */
    public static <K, V> List<V> getCollection(@Nullable Map<K, V> map, @Nullable Iterable<K> keys) {
        List<V> found = new ArrayList<>();
        if (map != null && keys != null) {
            keys.forEach(key -> Optional.ofNullable(map.get(key)).ifPresent(found::add));
        }
        return found;
    }

    /** Returns the values of those keys that have one, sorted. */
    public static <K, V> List<V> getCollection(
            @Nullable Map<K, V> map, @Nullable Iterable<K> keys, Comparator<V> order) {
        List<V> found = getCollection(map, keys);
        found.sort(order);
        return found;
    }

    /** Returns the items as a list of fixed size, which is empty for null. */
    @SafeVarargs
    @SuppressWarnings("varargs") // the list only holds the array
    public static <T> List<T> toList(T @Nullable ... items) {
        return items == null ? Collections.emptyList() : Arrays.asList(items);
    }

    /** Cuts a collection into lists of this size. The last may be shorter. */
    public static <T> List<List<T>> split(@Nullable Collection<T> items, int size) {
        List<List<T>> parts = new ArrayList<>();
        if (items == null || items.isEmpty()) {
            return parts;
        }
        Assert.isTrue(size > 0, "The size of a part must be at least 1.");
        for (T item : items) {
            if (parts.isEmpty() || parts.get(parts.size() - 1).size() == size) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(item);
        }
        return parts;
    }
}
