package io.sqlprovider.internal.cache;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One select that a session is running, or has run, as the shared cache sees it. */
public final class CachedSelect {
    /** The select that this one is nested in, if that one's result may be cached. */
    final @Nullable CachedSelect parent;

    /** The outermost select in the chain of parents, or this one. */
    final CachedSelect root;

    /** The names of all tables and caches that the result depends on, those of nested selects included. */
    final Set<String> names;

    /** Whether this is a page's count query. */
    final boolean counts;

    /** False once the result holds something that must not be shared. */
    boolean shareable = true;

    /** Where the result goes, if it is to be cached. */
    @Nullable
    Target target;

    @Nullable
    List<@Nullable Object> hit;

    CachedSelect(@Nullable CachedSelect parent, Set<String> names, boolean counts) {
        this.parent = parent;
        this.root = parent == null ? this : parent.root;
        this.names = names;
        this.counts = counts;
    }

    /** Returns the results that the shared cache had, or null when the database has to be asked. */
    public @Nullable List<@Nullable Object> hit() {
        return hit;
    }

    void include(CachedSelect nested) {
        names.addAll(nested.names);
        shareable &= nested.shareable;
    }

    record Target(
            Region region, String key, ResultCodec codec, long epoch, long stamp, BlockingLoads.@Nullable Load load) {}
}
