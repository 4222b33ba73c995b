package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.host.CacheBackend;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Works out the names that a statement reads or writes. Each name has a version: a table, a cache, {@link #ANY_TABLE}
 * or {@code CacheBackend.EVERYTHING}. A table that happens to have one of the special names only causes extra misses.
 */
final class DependencyNames {
    /** Advanced by every write. Reads whose tables cannot be told depend on it. */
    static final String ANY_TABLE = "?";

    private DependencyNames() {}

    static String ofCache(String id) {
        return "#" + id;
    }

    static Set<String> readBy(TableUse use, Region region) {
        Set<String> names = readBy(use);
        names.add(ofCache(region.getId()));
        return names;
    }

    static Set<String> readBy(TableUse use) {
        Set<String> names = new HashSet<>(use.tables());
        names.add(CacheBackend.EVERYTHING);
        if (!use.dependsOnlyOnItsTables()) {
            names.add(ANY_TABLE);
        }
        return names;
    }

    /**
     * Returns the names that a write advances. {@code dependents} gives, for each table, the tables and views that
     * change with it.
     *
     * @return only {@code EVERYTHING} if the written tables are not all known
     */
    static Set<String> writtenBy(TableUse use, Map<String, Set<String>> dependents) {
        if (use.kind() != TableUse.Kind.WRITE || !use.complete()) {
            return Set.of(CacheBackend.EVERYTHING);
        }
        Set<String> names = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(use.tables());
        while (!next.isEmpty()) {
            String table = next.remove();
            if (names.add(table)) {
                next.addAll(dependents.getOrDefault(table, Set.of()));
            }
        }
        names.add(ANY_TABLE);
        return names;
    }

    static Map<String, Set<String>> normalize(Map<String, Set<String>> declared) {
        Map<String, Set<String>> dependents = new HashMap<>();
        declared.forEach((table, others) -> others.forEach(other -> dependents
                .computeIfAbsent(TableUse.tableOf(table), name -> new HashSet<>())
                .add(TableUse.tableOf(other))));
        return dependents;
    }
}
