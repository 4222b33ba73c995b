package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.host.CacheBackend;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The names that have a version besides those of tables. A table that is called the same only costs hits. */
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

    /** @param dependents for each table, the tables and views that change with it */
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
