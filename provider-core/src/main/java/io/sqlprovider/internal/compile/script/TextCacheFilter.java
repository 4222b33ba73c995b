package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/**
 * Decides which of one provider's new texts go into the {@link TextCache}. Caching a text that never comes again costs
 * more than compiling it. So after a provider's first 1,024 texts, one is cached only when it is seen a second time.
 * Races only change what is cached.
 */
final class TextCacheFilter {
    private static final int KEPT_AT_FIRST_SIGHT = 1024;
    private static final int REMEMBERED = 8192;

    private int admitted;
    private int @Nullable [] hashes;

    boolean admits(String text) {
        if (admitted < KEPT_AT_FIRST_SIGHT) {
            admitted++;
            return true;
        }
        int[] seen = hashes;
        if (seen == null) {
            seen = new int[REMEMBERED];
            hashes = seen;
        }
        int hash = text.hashCode();
        int place = (hash ^ (hash >>> 16)) & (REMEMBERED - 1);
        boolean returned = seen[place] == hash;
        seen[place] = hash;
        return returned;
    }
}
