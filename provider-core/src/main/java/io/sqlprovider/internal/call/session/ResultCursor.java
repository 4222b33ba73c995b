package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.call.jdbc.DetachableRows;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.session.StreamSetup.Fetching;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.session.Cursor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A cursor over an open JDBC statement. */
final class ResultCursor implements Cursor<@Nullable Object> {
    /**
     * If the rows must be fetched at once, up to this many results are kept as objects. Only further rows are recorded
     * for later.
     */
    private static final int READ_AHEAD = 100;

    private final Session session;
    private final Call call;
    private final StatementPlan plan;
    private final SessionScope scope;

    private final StatementRun run;
    private @Nullable StreamSetup setup;

    private @Nullable DetachableRows detachable;
    private @Nullable ResultStream results;

    private @Nullable Set<Object> laterSavepoints;

    /** Results that were read but not yet handed out: one after {@code hasNext}, or the first few. */
    @SuppressWarnings("JdkObsolete") // a result may be null, which ArrayDeque refuses
    private final Queue<@Nullable Object> ahead = new LinkedList<>();

    private State state = State.NEW;
    private boolean readingEnded;

    private boolean released;
    private boolean iterated;
    private int returned;

    /**
     * The exception that ended the reading. It is thrown, as {@code failure}, after the results that came before it.
     */
    private @Nullable Exception readFailure;

    private @Nullable RuntimeException failure;

    ResultCursor(Session session, Call call, SessionScope scope, StatementRun run) {
        this.session = session;
        this.call = call;
        this.plan = call.plan();
        this.scope = scope;

        this.run = run;
    }

    /** Runs the statement, and fetches its rows unless they can wait on the server. */
    void execute(TableUse use) throws SQLException {
        StreamSetup applied = StreamSetup.apply(session, plan, use);
        setup = applied;
        run.fetch(applied.fetchSize(), 0);
        results = run.complete(bound -> {
            boolean startsWithRows = run.execute();
            return run.read(statement -> stream(run.firstRows(statement, startsWithRows), applied.fetching()));
        });
        if (applied.fetching() == Fetching.AT_ONCE) {
            fetchAll(SelectEffects.onlyReads(use));
        }
    }

    private ResultStream stream(@Nullable ResultSet opened, Fetching fetching) throws SQLException {
        if (opened == null) {
            throw new ExecutorException("It gave no result set, so there is nothing to stream.");
        }

        if (fetching != Fetching.LEFT_TO_DRIVER) {
            detachable = new DetachableRows(opened, plan.results().columnsRead(opened));
        }
        ResultSet rows = detachable != null ? detachable.resultSet() : opened;
        return call.stream(rows, run.bounds(), new NestedSelectRunner(session, call));
    }

    /** A select with effects is fetched to its end even where row bounds end the reading early. */
    private void fetchAll(boolean onlyReads) throws SQLException {
        DetachableRows streaming = detachable;
        if (streaming == null) {
            // A wrapper has answered in place of the database.
            fetchingEnded(null);
            return;
        }
        // A nested select must run when its row is asked for, to see what the reader has written by then.
        while (!plan.results().hasEagerSelects() && !readingEnded && ahead.size() <= READ_AHEAD) {
            readOne();
        }
        if (!readingEnded || !onlyReads) {
            streaming.detach();
        }
        SQLException failed = streaming.fetchFailure();
        if (failed != null) {
            readFailure = failed;
            throw failed;
        }
        if (readingEnded) {
            closeStatement();
        }
        fetchingEnded(null);
    }

    /** Call when the server has nothing more to do for this cursor. */
    private void fetchingEnded(@Nullable Throwable cause) throws SQLException {

        try {
            if (setup != null) {
                setup.undo(cause);
            }
        } finally {
            run.databaseIsDone();
        }
    }

    boolean wasFetchedAtOnce() {
        return setup != null && setup.fetching() == Fetching.AT_ONCE;
    }

    boolean blocksConnection() {
        return setup != null && setup.fetching() != Fetching.LIVE_IN_TRANSACTION;
    }

    /** The savepoints that were set while this cursor was open. They are held weakly, as no one reports a release. */
    Set<Object> laterSavepoints() {
        if (laterSavepoints == null) {
            laterSavepoints = Collections.newSetFromMap(new WeakHashMap<>());
        }
        return laterSavepoints;
    }

    /** Frees the connection for other work. A failure is thrown when iteration reaches it. */
    void detach() {
        DetachableRows streaming = detachable;
        if (streaming != null && streaming.detach()) {
            try {
                fetchingEnded(streaming.fetchFailure());
            } catch (SQLException e) {
                throw plan.failure(e);
            }
        }
    }

    @Override
    public boolean isOpen() {
        return state == State.OPEN;
    }

    @Override
    public boolean isConsumed() {
        return state == State.CONSUMED;
    }

    @Override
    public int getCurrentIndex() {
        return call.bounds().getOffset() + returned - 1;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        if (iterated || state != State.NEW) {
            throw new IllegalStateException(
                    plan + (iterated ? ": a cursor can be iterated only once." : ": the cursor is closed."));
        }
        iterated = true;
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return fill();
            }

            @Override
            public @Nullable Object next() {
                if (!fill()) {
                    throw new NoSuchElementException();
                }
                returned++;
                return ahead.remove();
            }
        };
    }

    private boolean fill() {
        if (state == State.NEW) {
            state = State.OPEN;
        }
        if (ahead.isEmpty() && !readingEnded) {
            readOne();
        }
        if (!ahead.isEmpty()) {
            return true;
        }
        release();
        if (readFailure != null && failure == null && state != State.CLOSED) {
            failure = scope.translate(plan.failure(readFailure));
        }
        if (failure != null) {
            state = State.CLOSED;
            throw failure;
        }
        if (state == State.OPEN) {
            state = State.CONSUMED;
        }
        return false;
    }

    private void readOne() {
        ResultStream stream = Objects.requireNonNull(results);
        try {
            if (session.selects().advance(stream, plan)) {
                ahead.add(stream.current());
            } else {
                readingEnded = true;
            }
        } catch (SQLException | RuntimeException e) {
            readingEnded = true;
            readFailure = e;
        } catch (Error e) {
            abandon();
            throw e;
        }
    }

    /**
     * Closes the cursor while the application may still be reading. The next read throws, so that this is not taken for
     * the end of the results.
     */
    void abandon() {
        failure = new IllegalStateException(
                plan + ": the cursor's session or transaction ended before all of its results were read.");
        state = State.CLOSED;
        ahead.clear();
        release();
    }

    @Override
    public void close() {
        if (state != State.CONSUMED) {
            state = State.CLOSED;
        }
        ahead.clear();
        release();
    }

    private void release() {
        if (released) {
            return;
        }
        released = true;
        readingEnded = true;
        closeStatement();
        session.runner().checkAfter(readFailure);
        run.succeeded("Total", returned);
        Throwable cause = readFailure != null ? readFailure : failure;
        boolean succeeded = false;
        try {
            try {
                fetchingEnded(cause);
                succeeded = cause == null;
            } finally {
                session.cursors().released(this, succeeded);
            }
        } catch (SQLException e) {
            throw scope.translate(plan.failure(e));
        } catch (PersistenceException e) {
            throw scope.translate(e);
        }
    }

    private void closeStatement() {
        if (detachable != null) {
            detachable.close();
            detachable = null;
        }
        run.releaseStatement();
    }

    private enum State {
        NEW,
        OPEN,
        CONSUMED,
        CLOSED
    }
}
