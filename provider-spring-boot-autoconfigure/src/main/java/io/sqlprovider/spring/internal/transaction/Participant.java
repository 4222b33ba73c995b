package io.sqlprovider.spring.internal.transaction;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.HostSupport;
import io.sqlprovider.internal.host.TransactionEvents;
import io.sqlprovider.internal.host.TransactionEvents.Outcome;
import java.sql.SQLException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronization;

/** Tells one session what happens to the Spring transaction that it has joined. */
class Participant implements TransactionSynchronization {
    private final SpringTransaction transaction;
    private final Function<PersistenceException, RuntimeException> translator;
    /** Null until the session first needs its connection. */
    private @Nullable TransactionEvents events;

    private @Nullable SavepointWatcher watcher;
    private boolean over;

    Participant(SpringTransaction transaction, Function<PersistenceException, RuntimeException> translator) {
        this.transaction = transaction;
        this.translator = translator;
    }

    final void listen(TransactionEvents listener) {
        events = listener;
    }

    /** Makes sure that the savepoints on this connection are announced, on any version of Spring. */
    final void watchSavepoints(ConnectionHolder holder) {
        if (watcher == null) {
            watcher = SavepointWatcher.add(holder, this);
        }
    }

    final boolean isOver() {
        return over;
    }

    /** First, so that the shared cache is up to date before the application's own after-commit callbacks run. */
    @Override
    public final int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public final void flush() {
        try {
            if (events != null) {
                events.flush();
            }
        } catch (PersistenceException e) {
            throw translator.apply(e);
        }
    }

    /**
     * Spring calls this after setting the savepoint. Writes that still wait in the batch belong before it, so they are
     * sent and the savepoint is set again. If that fails the outer work is incomplete, and must never commit.
     */
    @Override
    public final void savepoint(Object savepoint) {
        try {
            if (events != null && transaction.isManaged()) {
                events.savepointSet(savepoint);
            }
        } catch (SQLException e) {
            transaction.setRollbackOnly();
            throw translator.apply(HostSupport.failure(
                    "A savepoint could not be set behind the pending batch. Call flushStatements() before it: ", e));
        } catch (RuntimeException e) {
            transaction.setRollbackOnly();
            throw e instanceof PersistenceException ours ? translator.apply(ours) : e;
        }
    }

    @Override
    public final void savepointRollback(Object savepoint) {
        if (events != null && transaction.isManaged()) {
            events.savepointRollback(savepoint);
        }
    }

    @Override
    public void beforeCommit(boolean readOnly) {
        try {
            if (events != null) {
                events.beforeCommit();
            }
        } catch (PersistenceException e) {
            throw translator.apply(e);
        }
    }

    @Override
    public void beforeCompletion() {
        if (events != null) {
            events.beforeCompletion();
        }
    }

    @Override
    public final void afterCommit() {
        afterCompletion(STATUS_COMMITTED);
    }

    @Override
    public final void afterCompletion(int status) {
        if (over) {
            return;
        }
        over = true;
        try {
            if (events != null) {
                events.afterCompletion(outcomeOf(status));
            }
        } finally {
            if (watcher != null) {
                watcher.remove(this);
            }
            ended();
        }
    }

    private Outcome outcomeOf(int status) {
        if (status == STATUS_COMMITTED || !transaction.isManaged()) {
            return Outcome.COMMITTED;
        }
        return status == STATUS_ROLLED_BACK ? Outcome.ROLLED_BACK : Outcome.UNKNOWN;
    }

    /** Called once, when the transaction has ended and the session has been told. */
    void ended() {
        transaction.completed();
    }
}
