package io.sqlprovider.internal.call.session;

import io.sqlprovider.session.Cursor;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the cursor that the application gets, and runs an action if the wrapper is garbage collected without being
 * closed.
 */
final class DroppedCursorWatch implements Cursor<@Nullable Object> {

    private static final Cleaner CLEANER = Cleaner.create(work -> {
        Thread thread = new Thread(null, work, "sql-provider-dropped-streams", 0, false);
        thread.setContextClassLoader(null);
        return thread;
    });

    private final Cursor<@Nullable Object> cursor;
    private final Cleaner.Cleanable registration;

    /** @param afterUse runs once, on close or on another thread after this object was dropped */
    DroppedCursorWatch(Cursor<@Nullable Object> cursor, Runnable afterUse) {
        this.cursor = cursor;
        this.registration = CLEANER.register(this, afterUse);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        Iterator<@Nullable Object> results = cursor.iterator();
        // The fences keep the watch from being collected while a row is read, and as long as its iterator is in use.
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return results.hasNext();
                } finally {
                    Reference.reachabilityFence(DroppedCursorWatch.this);
                }
            }

            @Override
            public @Nullable Object next() {
                try {
                    return results.next();
                } finally {
                    Reference.reachabilityFence(DroppedCursorWatch.this);
                }
            }
        };
    }

    @Override
    public boolean isOpen() {
        return cursor.isOpen();
    }

    @Override
    public boolean isConsumed() {
        return cursor.isConsumed();
    }

    @Override
    public int getCurrentIndex() {
        return cursor.getCurrentIndex();
    }

    @Override
    public void close() {
        try {
            cursor.close();
        } finally {
            registration.clean();
        }
    }
}
