package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/**
 * The placeholders that one statement's changing texts have lately held. Texts that differ in a glued value repeat
 * their placeholders, which so keep their getters and handlers. Entries are immutable, so a race at worst loses one.
 */
final class RecentReaders {
    private static final int SIZE = 128;
    private static final int LONGEST_KEPT = 300;

    private final @Nullable Entry[] entries = new Entry[SIZE];

    @Nullable
    ValueReader find(String content, LocalVariables locals, PlaceholderContext source) {
        Entry entry = entries[place(content)];
        boolean same =
                entry != null && entry.locals == locals && entry.source.equals(source) && entry.content.equals(content);
        return entry != null && same ? entry.reader : null;
    }

    void keep(String content, LocalVariables locals, PlaceholderContext source, ValueReader reader) {
        if (content.length() <= LONGEST_KEPT) {
            entries[place(content)] = new Entry(content, locals, source, reader);
        }
    }

    private static int place(String content) {
        return content.hashCode() & (SIZE - 1);
    }

    private record Entry(String content, LocalVariables locals, PlaceholderContext source, ValueReader reader) {}
}
