package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the readers of the placeholders in one statement's recent texts. Texts that differ only in a concatenated
 * value have the same placeholders, so these need not look up their getters and handlers again. Entries are immutable,
 * so a race at worst loses one.
 */
final class RecentReaders {
    private static final int SIZE = 128;
    private static final int LONGEST_KEPT = 300;

    private final @Nullable Entry[] entries = new Entry[SIZE];

    @Nullable
    ValueReader find(String content, LocalVariables locals, PlaceholderContext textKind) {
        Entry entry = entries[place(content)];
        boolean same = entry != null
                && entry.locals == locals
                && entry.textKind.equals(textKind)
                && entry.content.equals(content);
        return entry != null && same ? entry.reader : null;
    }

    void keep(String content, LocalVariables locals, PlaceholderContext textKind, ValueReader reader) {
        if (content.length() <= LONGEST_KEPT) {
            entries[place(content)] = new Entry(content, locals, textKind, reader);
        }
    }

    private static int place(String content) {
        return content.hashCode() & (SIZE - 1);
    }

    private record Entry(String content, LocalVariables locals, PlaceholderContext textKind, ValueReader reader) {}
}
