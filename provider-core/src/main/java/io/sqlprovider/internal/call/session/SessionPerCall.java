package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;

/** Runs each call in an auto-commit session of its own. */
record SessionPerCall(SessionFactory factory) implements SessionScope {
    @Override
    public Session acquire() {
        return factory.openHostedSession(true);
    }

    @Override
    public void release(HostedSession session, boolean succeeded) {
        session.finish(succeeded);
    }

    @Override
    public RuntimeException translate(PersistenceException failure) {
        return failure;
    }
}
