package io.sqlprovider.internal.host;

import io.sqlprovider.exception.PersistenceException;

/** Decides which session a call runs in. */
public interface SessionScope {
    /** Returns the session for one call. */
    HostedSession acquire();

    /** Ends the call. A scope that opened the session for this call alone calls {@link HostedSession#finish}. */
    void release(HostedSession session, boolean succeeded);

    /** Returns what the caller is to see of a failure. It is asked after the session was released. */
    RuntimeException translate(PersistenceException failure);
}
