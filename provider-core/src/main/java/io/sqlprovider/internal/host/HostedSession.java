package io.sqlprovider.internal.host;

import io.sqlprovider.session.Transaction;

/** A session that a {@link SessionScope} has opened, and must end. Not thread-safe. */
public interface HostedSession {

    Transaction transaction();

    /**
     * Commits or rolls back, and closes. After a success that left a cursor open, this happens only when the cursor is
     * closed or exhausted.
     */
    void finish(boolean succeeded);

    /** Rolls back what was not committed and gives the connection back. Failures are logged: they change no outcome. */
    void close();
}
