package io.sqlprovider.compat.executor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What makes two selects the same, for a plugin that calls the six-argument {@link Executor#query}. The engine keys its
 * caches by the SQL and values themselves, and caches nothing for a select whose key a plugin has added to.
 */
public class CacheKey implements Cloneable {
    private List<@Nullable Object> updateList = new ArrayList<>();

    /** Creates an empty key. */
    public CacheKey() {}

    /** Creates a key of these parts. */
    public CacheKey(@Nullable Object[] parts) {
        Collections.addAll(updateList, parts);
    }

    /** Returns the number of parts. */
    public int getUpdateCount() {
        return updateList.size();
    }

    /** Adds a part. An array is compared by its elements. */
    public void update(@Nullable Object part) {
        updateList.add(part);
    }

    /** Adds each of these parts. */
    public void updateAll(@Nullable Object[] parts) {
        Collections.addAll(updateList, parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CacheKey that && Arrays.deepEquals(updateList.toArray(), that.updateList.toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(updateList.toArray());
    }

    /** Returns all parts as text, bound values included, since plugins use it as the key of a cache of their own. */
    @Override
    public String toString() {
        return Arrays.deepToString(updateList.toArray());
    }

    @Override
    public CacheKey clone() throws CloneNotSupportedException {
        CacheKey copy = (CacheKey) super.clone();
        copy.updateList = new ArrayList<>(updateList);
        return copy;
    }
}
