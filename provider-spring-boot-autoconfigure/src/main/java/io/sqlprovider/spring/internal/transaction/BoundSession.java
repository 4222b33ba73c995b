package io.sqlprovider.spring.internal.transaction;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The session that all mappers of one factory share for the length of a Spring transaction. */
final class BoundSession extends Participant {
    /**
     * The thread's sessions of all factories, latest first. They are not kept among Spring's transaction resources,
     * since every call looks here, and that look-up costs several times as much.
     */
    private static final ThreadLocal<@Nullable BoundSession> LATEST = new ThreadLocal<>();

    private final HostedEngine engine;
    private final HostedSession session;
    private final @Nullable ConnectionHolder holder;
    private @Nullable BoundSession earlier;
    private boolean suspended;
    private boolean bound = true;
    private Batching batching = Batching.UNKNOWN;

    private BoundSession(HostedFactory factory, SpringTransaction transaction, SessionScope scope) {
        super(transaction, scope::translate);
        this.engine = factory.engine();
        this.session = factory.openHostedSession(transaction, scope);
        this.holder = transaction.threadsHolder();
    }

    /** Returns the session of the thread's transaction, or null when it has none yet. */
    static @Nullable BoundSession current(HostedFactory factory, DataSource dataSource) {
        for (BoundSession each = LATEST.get(); each != null; each = each.earlier) {
            if (each.engine == factory.engine() && each.bound && each.isInCharge(dataSource)) {
                return each;
            }
        }
        return null;
    }

    /** A transaction on another data source suspends our callbacks, but not our connection's transaction. */
    private boolean isInCharge(DataSource dataSource) {
        return !suspended || (holder != null && holder == TransactionSynchronizationManager.getResource(dataSource));
    }

    static BoundSession open(HostedFactory factory, DataSource dataSource, SessionScope scope) {
        SpringTransaction transaction = new SpringTransaction(dataSource);
        BoundSession opened = new BoundSession(factory, transaction, scope);
        transaction.join(opened);
        opened.earlier = LATEST.get();
        LATEST.set(opened);
        return opened;
    }

    HostedSession session() {
        return session;
    }

    /** Sends the batch at once if the commit has begun, since nothing would send it later. */
    void afterBatchedCall() {
        if (batching == Batching.UNKNOWN) {
            // Spring skips beforeCommit for whoever joins from within a callback.
            boolean late = UnseenTransactions.inCallback(anyMethod -> true);
            batching = late ? Batching.TOO_LATE : Batching.UNTIL_COMMIT;
        }
        if (batching == Batching.TOO_LATE) {
            flush();
        }
    }

    @Override
    public void suspend() {
        suspended = true;
    }

    @Override
    public void resume() {
        suspended = false;
    }

    @Override
    public void beforeCommit(boolean readOnly) {
        batching = Batching.TOO_LATE;
        super.beforeCommit(readOnly);
    }

    /** Unbinds here, since a JTA manager may complete the transaction on another thread. */
    @Override
    public void beforeCompletion() {
        unbind();
        super.beforeCompletion();
    }

    @Override
    void ended() {
        unbind();
        session.close();
    }

    /** Sessions of several factories end in any order, so one is dropped only when all later ones have ended too. */
    private void unbind() {
        if (bound) {
            bound = false;
            BoundSession latest = LATEST.get();
            while (latest != null && !latest.bound) {
                latest = latest.earlier;
            }
            LATEST.set(latest);
        }
    }

    private enum Batching {
        UNKNOWN,
        UNTIL_COMMIT,
        TOO_LATE
    }
}
