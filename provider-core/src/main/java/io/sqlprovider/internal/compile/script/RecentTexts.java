package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a composer's recent texts, keyed by the pieces that they were written from. Most statements repeat a few
 * texts. Finding one here avoids joining the pieces, and saves each later cache from hashing and comparing a new
 * string. Thread-safe: entries are immutable, so a race at worst joins a text again.
 */
final class RecentTexts {
    private static final int SLOTS = 31;
    private static final int LONGEST_KEPT = 4000;

    private final @Nullable Entry[] entries = new Entry[SLOTS];
    private Entry latest = new Entry(new Object[0], "", new Placeholder[0]);

    /** The text that the next call is most likely to write again. */
    Entry latest() {
        return latest;
    }

    /** Returns the text of the first {@code count} pieces. Each is a string or a {@link Placeholder}. */
    Entry join(Object[] pieces, int count) {
        int slot = count % SLOTS;
        Entry entry = entries[slot];
        if (entry == null || !Arrays.equals(entry.pieces, 0, entry.pieces.length, pieces, 0, count)) {
            entry = Entry.of(Arrays.copyOf(pieces, count));
            if (entry.text.length() > LONGEST_KEPT) {
                return entry;
            }
            entries[slot] = entry;
        }
        latest = entry;
        return entry;
    }

    /** A text. Its arrays must not be changed. */
    static final class Entry {
        final Object[] pieces;
        final String text;
        final Placeholder[] placeholders;

        private Entry(Object[] pieces, String text, Placeholder[] placeholders) {
            this.pieces = pieces;
            this.text = text;
            this.placeholders = placeholders;
        }

        private static Entry of(Object[] pieces) {
            StringBuilder text = new StringBuilder(8 * pieces.length);
            List<Placeholder> placeholders = new ArrayList<>();
            for (Object piece : pieces) {
                if (piece instanceof String sql) {
                    text.append(sql);
                } else {
                    text.append('?');
                    placeholders.add((Placeholder) piece);
                }
            }
            return new Entry(pieces, text.toString(), placeholders.toArray(new Placeholder[0]));
        }
    }
}
