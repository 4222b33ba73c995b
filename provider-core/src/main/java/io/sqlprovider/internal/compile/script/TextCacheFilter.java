package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/**
 * Decides which of one provider's new texts are worth keeping. Keeping a text that never returns costs more than
 * compiling it, so once a provider has shown many, a text is kept only when it comes a second time. Races only change
 * what is kept.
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
