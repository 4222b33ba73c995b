package io.sqlprovider.internal.host;

import io.sqlprovider.dialect.Dialect;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** What a session must hear of a transaction that someone else ends. All are harmless on a closed session. */
public interface TransactionEvents {
    /** The dialect that the session's configuration sets, if any. It may know what a failure of these methods means. */
    @Nullable
    Dialect configuredDialect();

    /** Sends the pending batch, and returns whether there was one. Throws if an earlier one has left work half done. */
    boolean flush();

    /** A savepoint has just been set. Writes that wait in the batch belong before it: they are sent, and it is moved. */
    void savepointSet(Object savepoint) throws SQLException;

    /** The transaction is about to roll back to a savepoint. The pending batch and the local cache are dropped. */
    void savepointRollback(Object savepoint);

    /** The transaction is about to commit. The pending batch is sent, and a failure must stop the commit. */
    void beforeCommit();

    /** The transaction is about to commit or roll back. Cursors and statements are closed. Never throws. */
    void beforeCompletion();

    /** The transaction has ended. Call it as early as possible. */
    void afterCompletion(Outcome outcome);

    /** How a transaction ended. */
    enum Outcome {
        COMMITTED,
        ROLLED_BACK,
        UNKNOWN
    }
}
