package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.NameIndex;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds statements, SQL fragments or other definitions of one kind by id. If several share an id, the one with the
 * current {@code databaseId} wins over the one without.
 */
final class DatabaseIdVariants<T> {
    private final String what;
    private final @Nullable String databaseId;
    private final Map<String, List<Variant<T>>> best = new LinkedHashMap<>();
    private @Nullable NameIndex index;

    DatabaseIdVariants(String what, @Nullable String databaseId) {
        this.what = what;
        this.databaseId = databaseId;
    }

    /**
     * Adds a variant, unless it is for another database. {@code writtenFor} is its {@code databaseId}, or null for all.
     */
    void offer(String id, @Nullable String writtenFor, Origin origin, T value) {
        if (writtenFor != null && !writtenFor.equals(databaseId)) {
            return;
        }
        boolean specific = writtenFor != null;
        List<Variant<T>> rivals = best.computeIfAbsent(id, key -> new ArrayList<>(1));
        if (specific && !rivals.isEmpty() && !rivals.get(0).specific()) {
            rivals.clear();
        }
        if (rivals.isEmpty() || rivals.get(0).specific() == specific) {
            rivals.add(new Variant<>(specific, origin, value));
        }
    }

    @Nullable
    T get(String id) {
        List<Variant<T>> rivals = best.get(id);
        return rivals == null ? null : rivals.get(0).value();
    }

    List<T> winners() {
        List<T> winners = new ArrayList<>(best.size());
        for (List<Variant<T>> rivals : best.values()) {
            winners.add(rivals.get(0).value());
        }
        return winners;
    }

    Mistake unknown(String id, Origin origin) {
        return Namespace.unknown(what, id, origin, index());
    }

    /** Returns the ids for finding a misspelt one. Ids are never removed, so an index of the same size is up to date. */
    NameIndex index() {
        if (index == null || index.size() != best.size()) {
            index = new NameIndex(best.keySet());
        }
        return index;
    }

    void refuseDuplicates(FatalMistakes fatalMistakes) {
        best.forEach((id, rivals) -> {
            for (int i = 1; i < rivals.size(); i++) {
                fatalMistakes.add(
                        rivals.get(i).origin(),
                        "The " + what + " '" + id + "' is already defined at "
                                + rivals.get(0).origin() + ". Rename or remove one of them.");
            }
        });
    }

    private record Variant<T>(boolean specific, Origin origin, T value) {}
}
