package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.session.ExecutorType;

/** A session that the application opened, and ends itself. */
final class OwnedSqlSession extends ScopedSqlSession {
    private final Session session;

    OwnedSqlSession(SessionFactory factory, Session session, ExecutorType executor) {
        super(factory, new Always(session), executor);
        this.session = session;
    }

    @Override
    public void commit(boolean force) {
        session.commit(force);
    }

    @Override
    public void rollback(boolean force) {
        session.rollback(force);
    }

    @Override
    public void close() {
        session.closeOnRequest();
    }

    private record Always(Session session) implements SessionScope {
        @Override
        public Session acquire() {
            return session;
        }

        @Override
        public void release(HostedSession released, boolean succeeded) {}

        @Override
        public RuntimeException translate(PersistenceException failure) {
            return failure;
        }
    }
}
