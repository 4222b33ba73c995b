package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;

/** Decides which session a call runs in. */
public interface SessionScope {
    /** Returns the session for one call. */
    Session acquire();

    /** Ends the call. A scope that opened the session for this call alone calls {@link Session#finish}. */
    void release(Session session, boolean succeeded);

    /** Returns what the caller is to see of a failure. It is asked after the session was released. */
    RuntimeException translate(PersistenceException failure);
}
