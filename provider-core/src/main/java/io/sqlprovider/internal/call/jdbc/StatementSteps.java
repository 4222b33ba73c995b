package io.sqlprovider.internal.call.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The steps that every statement of a mapper call takes, whether it is a select, a write, a batch, a stream, a page or a
 * count. A module wraps them by registering a {@link Wrapper} as an extension. Thread-safe.
 */
public interface StatementSteps {

    /** Opens the JDBC statement. A reused statement and each further call of a batch skip this step, but see {@link #preparesEachCall}. */
    Statement prepare(StatementRun run, Connection connection) throws SQLException;

    /** Binds the values of {@link StatementRun#sql}. A batch does this once for each call. */
    void bind(StatementRun run, Statement statement) throws SQLException;

    /**
     * Spans {@link #execute} and {@link #read} of one call, which {@code rest} takes. For a call that joins a batch,
     * {@code rest} only adds it.
     */
    <R extends @Nullable Object> R complete(StatementRun run, Statement statement, Reader<R> rest) throws SQLException;

    /**
     * Whether {@link #prepare} may make other SQL for each call. Then no statement is reused, and each call of a batch
     * is prepared, to join the call before it only if their SQL has come out the same.
     */
    boolean preparesEachCall();

    /** Returns whether the first result is a result set. */
    boolean execute(StatementRun run, Statement statement) throws SQLException;

    int[] executeBatch(StatementRun run, Statement statement) throws SQLException;

    /** Turns what was executed into the call's result: a list, a row count, or the stream that a cursor reads from. */
    <R extends @Nullable Object> R read(StatementRun run, Statement statement, Reader<R> reader) throws SQLException;

    /** Reads the results, keys and OUT parameters of an executed statement. */
    interface Reader<R extends @Nullable Object> {
        R read(Statement executed) throws SQLException;
    }

    /** What a module registers. The wrapper that was registered last is the outermost. */
    interface Wrapper {
        StatementSteps wrap(StatementSteps next);
    }

    /** Passes each step on, so that a wrapper overrides only those that it cares about. */
    abstract class Forwarding implements StatementSteps {

        private final StatementSteps next;

        protected Forwarding(StatementSteps next) {
            this.next = next;
        }

        @Override
        public Statement prepare(StatementRun run, Connection connection) throws SQLException {
            return next.prepare(run, connection);
        }

        @Override
        public void bind(StatementRun run, Statement statement) throws SQLException {
            next.bind(run, statement);
        }

        @Override
        public <R extends @Nullable Object> R complete(StatementRun run, Statement statement, Reader<R> rest)
                throws SQLException {
            return next.complete(run, statement, rest);
        }

        @Override
        public boolean preparesEachCall() {
            return next.preparesEachCall();
        }

        @Override
        public boolean execute(StatementRun run, Statement statement) throws SQLException {
            return next.execute(run, statement);
        }

        @Override
        public int[] executeBatch(StatementRun run, Statement statement) throws SQLException {
            return next.executeBatch(run, statement);
        }

        @Override
        public <R extends @Nullable Object> R read(StatementRun run, Statement statement, Reader<R> reader)
                throws SQLException {
            return next.read(run, statement, reader);
        }
    }
}
