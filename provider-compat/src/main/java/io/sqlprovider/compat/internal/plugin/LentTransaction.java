package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.session.EngineCall;
import io.sqlprovider.session.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Lends a plugin the connection of its call. Ending the transaction behind the session's back would lose its batch. */
record LentTransaction(EngineCall call) implements Transaction {
    @Override
    public Connection getConnection() throws SQLException {
        return call.connection();
    }

    @Override
    public @Nullable Integer getTimeout() throws SQLException {
        return call.secondsLeft();
    }

    @Override
    public void commit() {
        throw refusal("commit");
    }

    @Override
    public void rollback() {
        throw refusal("roll back");
    }

    @Override
    public void close() {
        throw refusal("close");
    }

    private static ExecutorException refusal(String action) {
        return new ExecutorException("A plugin cannot " + action
                + " the transaction of the call that it intercepts. Leave that to the session.");
    }
}
