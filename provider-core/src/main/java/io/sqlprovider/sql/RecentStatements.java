package io.sqlprovider.sql;

import org.jspecify.annotations.Nullable;

/**
 * The texts that {@link SQL} builders made last. Most providers build the same few again and again, from constant parts.
 * Comparing those parts is faster than joining them, and gives a string that later caches have hashed already. A builder
 * belongs to no configuration, so all share these. Thread-safe.
 */
final class RecentStatements {

    private static final int LONGEST_KEPT = 2048;

    // An entry's final fields make it safe to publish, so a race at worst loses one.
    private static final @Nullable Rendered[] ENTRIES = new Rendered[251];

    private RecentStatements() {}

    /** Returns what {@link StatementText#render} would. */
    static String textOf(StatementText statement) {
        int slot = Math.floorMod(statement.hashOfLengths(), ENTRIES.length);
        Rendered earlier = ENTRIES[slot];
        if (earlier != null && earlier.source.hasSameContent(statement)) {
            return earlier.text;
        }
        String text = statement.render();
        if (text.length() <= LONGEST_KEPT && statement.expectedLength() <= LONGEST_KEPT) {
            ENTRIES[slot] = new Rendered(new StatementText(statement), text);
        }
        return text;
    }

    private record Rendered(StatementText source, String text) {}
}
