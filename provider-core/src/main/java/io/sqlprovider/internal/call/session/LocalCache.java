package io.sqlprovider.internal.call.session;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A session's local cache. Most sessions run one select, so the first entry is kept in plain fields. Such a session
 * never creates a hash table or hashes its SQL.
 *
 * @param <V> a select's outcome
 */
final class LocalCache<V> {
    private @Nullable QueryKey onlyKey;
    private @Nullable V onlyValue;
    /** Null until there is a second entry. It then holds all entries. */
    private @Nullable Map<QueryKey, V> table;

    @Nullable
    V putIfAbsent(QueryKey key, V value) {
        if (table == null && onlyKey == null) {
            onlyKey = key;
            onlyValue = value;
            return null;
        }
        return table().putIfAbsent(key, value);
    }

    void put(QueryKey key, V value) {
        table().put(key, value);
    }

    void remove(QueryKey key) {
        if (table != null) {
            table.remove(key);
        } else if (key.equals(onlyKey)) {
            clear();
        }
    }

    int size() {
        return table != null ? table.size() : onlyKey == null ? 0 : 1;
    }

    void clear() {
        onlyKey = null;
        onlyValue = null;
        table = null;
    }

    private Map<QueryKey, V> table() {
        Map<QueryKey, V> made = table;
        if (made == null) {
            made = new HashMap<>();
            if (onlyKey != null) {
                made.put(onlyKey, onlyValue);
            }
            clear();
            table = made;
        }
        return made;
    }
}
