package io.sqlprovider.internal.base.support;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Picks, from many valid names, the few that are worth comparing with a misspelt one. Comparing each of thousands of
 * broken references with every valid name would take quadratic time.
 *
 * <p>A typing mistake leaves the start or the end of a name intact. So the candidates are the name's neighbours in
 * alphabetical order, and its neighbours when all names are read backwards. Immutable.
 */
public final class NameIndex {
    private static final int NEIGHBOURS_ON_EACH_SIDE = 50;

    private final NavigableMap<String, String> byStart = new TreeMap<>();
    private final NavigableMap<String, String> byEnd = new TreeMap<>();

    public NameIndex(Collection<String> names) {
        for (String name : names) {
            byStart.put(startKey(name), name);
            byEnd.put(endKey(name), name);
        }
    }

    public int size() {
        return byStart.size();
    }

    /** Returns at most 200 of the names: those that start or end most like this one. */
    public Set<String> near(String name) {
        Set<String> near = new LinkedHashSet<>();
        addNeighbours(byStart, startKey(name), near);
        addNeighbours(byEnd, endKey(name), near);
        return near;
    }

    private static void addNeighbours(NavigableMap<String, String> sorted, String key, Set<String> near) {
        addFirst(sorted.headMap(key, false).descendingMap().values(), near);
        addFirst(sorted.tailMap(key, true).values(), near);
    }

    /** Uses no stream, since a stream over part of a tree map first counts all of that part. */
    private static void addFirst(Iterable<String> names, Set<String> near) {
        int added = 0;
        for (String name : names) {
            near.add(name);
            if (++added == NEIGHBOURS_ON_EACH_SIDE) {
                return;
            }
        }
    }

    /** Sorts without regard to case. The name itself follows, to keep apart names that differ only in case. */
    private static String startKey(String name) {
        return name.toLowerCase(Locale.ROOT) + ' ' + name;
    }

    private static String endKey(String name) {
        return new StringBuilder(name.toLowerCase(Locale.ROOT)).reverse() + " " + name;
    }
}
