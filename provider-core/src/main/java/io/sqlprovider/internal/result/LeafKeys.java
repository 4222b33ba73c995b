package io.sqlprovider.internal.result;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The integer ids of one parent's children, where those have no children themselves. Later rows add nothing to such a
 * child, so it needs no {@link JoinNode}: its id is enough to skip it when it comes again. Ids that arrive in ascending
 * order need no hash table either, and consecutive ones, as a table generates them, not even an array.
 */
final class LeafKeys {
    private static final long[] NONE = {};
    private static final int LONGEST_WALK = 16;

    /** Empty for as long as each id has been one more than the one before it. */
    private long[] keys = NONE;

    private int size;
    private long highest = Long.MIN_VALUE;
    private boolean ascending = true;
    private @Nullable Set<Long> index;

    boolean contains(long key) {
        if (key > highest) {
            return false;
        }
        if (keys.length == 0) {
            return size > 0 && key >= highest - (size - 1);
        }
        if (ascending) {
            return Arrays.binarySearch(keys, 0, size, key) >= 0;
        }
        if (size > LONGEST_WALK) {
            return index().contains(key);
        }
        for (int i = 0; i < size; i++) {
            if (keys[i] == key) {
                return true;
            }
        }
        return false;
    }

    void add(long key) {
        if (keys.length == 0) {
            if (size == 0 || (key > highest && key - 1 == highest)) {
                size++;
                highest = key;
                return;
            }
            keys = new long[Math.max(LONGEST_WALK, size * 2)];
            for (int i = 0; i < size; i++) {
                keys[i] = highest - (size - 1) + i;
            }
        } else if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
        }
        keys[size++] = key;
        ascending &= key >= highest;
        highest = Math.max(highest, key);
        if (index != null) {
            index.add(key);
        }
    }

    private Set<Long> index() {
        Set<Long> made = index;
        if (made == null) {
            made = new HashSet<>();
            for (int i = 0; i < size; i++) {
                made.add(keys[i]);
            }
            index = made;
        }
        return made;
    }
}
