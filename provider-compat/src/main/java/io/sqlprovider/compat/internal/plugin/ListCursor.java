package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.session.Cursor;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A cursor over results that a plugin has already read. */
final class ListCursor implements Cursor<@Nullable Object> {
    private final List<@Nullable Object> results;
    private int returned;
    private boolean iterated;
    private boolean begun;
    private boolean consumed;
    private boolean closed;

    ListCursor(List<@Nullable Object> results) {
        this.results = results;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        if (iterated || closed) {
            throw new IllegalStateException(iterated ? "A cursor can be iterated only once." : "The cursor is closed.");
        }
        iterated = true;
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                begun = true;
                consumed |= !closed && returned == results.size();
                return isOpen();
            }

            @Override
            public @Nullable Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return results.get(returned++);
            }
        };
    }

    @Override
    public boolean isOpen() {
        return begun && !consumed && !closed;
    }

    @Override
    public boolean isConsumed() {
        return consumed;
    }

    @Override
    public int getCurrentIndex() {
        return returned - 1;
    }

    @Override
    public void close() {
        closed = true;
    }
}
