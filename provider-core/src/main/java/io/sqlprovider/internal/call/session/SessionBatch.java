package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.call.jdbc.Batch;
import io.sqlprovider.session.BatchResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends a session's batch, and keeps its transaction from committing half of one. */
final class SessionBatch {
    private final Session session;
    private final boolean autoCommit;
    private final Batch writes = new Batch();

    /** The failure of a batch that no one had asked to send. The call that it hit cannot know what was lost. */
    private @Nullable PersistenceException broken;

    SessionBatch(Session session, boolean autoCommit) {
        this.session = session;
        this.autoCommit = autoCommit;
    }

    Batch writes() {
        return writes;
    }

    /** Sends what is pending, keeping its results for {@link #flush}. */
    void send() {
        if (!writes.hasPending()) {
            return;
        }
        if (session.hasOpenCursors()) {
            session.cursors().beforeStatement();
        }
        Runnable sent = session.cache().sendingBatch();
        try {
            writes.send();
        } catch (PersistenceException e) {
            broken = autoCommit ? null : e;
            session.checkConnectionAfter(e.getCause());
            throw e;
        } finally {
            CacheHooks.done(sent);
        }
    }

    List<BatchResult> flush() {
        send();
        return writes.takeResults();
    }

    /** Whoever asks for the batch to be sent is told what failed, and may still commit the rest. */
    List<BatchResult> flushOnRequest() {
        PersistenceException earlier = broken;
        try {
            return flush();
        } finally {
            broken = earlier;
        }
    }

    void requireWhole() {
        if (broken != null) {
            throw new ExecutorException(
                    "The transaction lacks writes of a batch that failed earlier. Roll it back. "
                            + "To go on after such a failure, send the batch yourself with flushStatements().",
                    broken);
        }
    }

    /** What was sent of a failed batch has been rolled back. */
    void forgetFailure() {
        broken = null;
    }
}
