package io.sqlprovider.internal.host;

import io.sqlprovider.session.Transaction;
import java.sql.SQLException;
import java.util.OptionalLong;
import java.util.function.Predicate;
import javax.sql.DataSource;

/**
 * A transaction that may be ended by a transaction manager instead of its session. Every session tests for it, and
 * testing for a class is faster than for an interface.
 */
public abstract class ExternalTransaction implements Transaction {
    /**
     * Called after {@link #getConnection}, before the session's first statement, and again before the first that follows
     * a completion.
     *
     * @return true if a manager commits or rolls back this connection, and {@code events} will be told of it
     */
    public abstract boolean enlist(TransactionEvents events) throws SQLException;

    /** Returns a {@link System#nanoTime} from before the manager began the enlisted transaction, if one is known. */
    public OptionalLong began() {
        return OptionalLong.empty();
    }

    /** Whether a manager will commit the connection's work at a moment that {@link #enlist} cannot learn of. */
    public boolean endsUnannounced() throws SQLException {
        return false;
    }

    /** Asked before {@link #getConnection}: whether the connection will be one that other code uses too. */
    public boolean willShareConnection() {
        return false;
    }

    /** Whether the connection that {@link #getConnection} gave is one that other code uses too. */
    public boolean sharesConnection() {
        return false;
    }

    /** Whether the data source does nothing but choose among others, all of which pass the test. */
    public boolean onlyChoosesAmong(Predicate<DataSource> test) {
        return false;
    }

    /** Called before a cursor is opened. If that is the session's first statement, the connection is held for long. */
    public void beforeStream() {}
}
