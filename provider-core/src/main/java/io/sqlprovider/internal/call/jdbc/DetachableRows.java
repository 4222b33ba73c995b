package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.result.mapping.ValueSource;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A streaming result set that can let go of its connection at any point, even in the middle of a row, and still needs
 * only constant memory.
 *
 * <p>Its reader uses {@link #resultSet()}, which at first passes each call to the driver. {@link #detach} fetches the
 * remaining rows. It runs the result map's type handlers on each, only to record which getters they call and what the
 * driver answers. The reader's own calls are then answered from that recording.
 */
public final class DetachableRows implements InvocationHandler {

    private static final Object[] NO_ARGUMENTS = {};

    /** The methods whose answer is the same for every row. */
    private static final Set<String> ABOUT_THE_RESULT_SET = Set.of(
            "getMetaData",
            "findColumn",
            "getStatement",
            "unwrap",
            "isWrapperFor",
            "isClosed",
            "close",
            "toString",
            "hashCode",
            "equals");

    private final ResultSet driver;
    private final List<ValueSource.Column> columns;
    private final ResultSet view;
    private @Nullable RecordedRows recording;
    private @Nullable SQLException fetchFailure;

    /** Kept here, since it would have to pass through a type handler, which may swallow it. */
    private @Nullable IOException recordingFailure;

    private State state = State.LIVE;

    /** Counted here, because a driver that streams does not. */
    private int rowNumber;

    private boolean onRow;
    private boolean exhausted;
    private boolean wasNull;

    /** @param columns every use that the reader can make of a column */
    public DetachableRows(ResultSet driver, List<ValueSource.Column> columns) {
        this.driver = driver;
        this.columns = columns.stream().distinct().toList();
        this.view = (ResultSet)
                Proxy.newProxyInstance(DetachableRows.class.getClassLoader(), new Class<?>[] {ResultSet.class}, this);
    }

    public ResultSet resultSet() {
        return view;
    }

    /** Returns what stopped the driver from giving all rows, or null. The reader gets it after the last good row. */
    public @Nullable SQLException fetchFailure() {
        return fetchFailure;
    }

    /**
     * Fetches the remaining rows, if there are any.
     *
     * @return whether the connection is now free. It is not when a type handler leads here while rows are recorded.
     */
    public boolean detach() {
        if (state != State.LIVE || exhausted || fetchFailure != null) {
            return state != State.RECORDING;
        }
        state = State.RECORDING;
        try {
            recordRest();
        } catch (IOException e) {
            fetchFailure = new SQLException("Could not keep the rows of a stream in java.io.tmpdir.", e);
            close();
        } finally {
            state = State.REPLAYING;
        }
        return true;
    }

    private void recordRest() throws IOException {
        int readersRow = rowNumber;
        RecordedRows rows = new RecordedRows();
        recording = rows;
        if (onRow) {
            recordRow(rows);
        }
        try {
            while (driver.next()) {
                rowNumber++;
                recordRow(rows);
            }
        } catch (SQLException e) {
            fetchFailure = e;
        }
        rowNumber = readersRow;
        if (onRow) {
            rows.next();
        }
    }

    private void recordRow(RecordedRows rows) throws IOException {
        for (ValueSource.Column column : columns) {
            try {
                if (column.byName()) {
                    column.handler().getResult(view, column.name());
                } else {
                    column.handler().getResult(view, column.position());
                }
            } catch (SQLException | RuntimeException ignored) {
                // A discriminator may never read this column of this row. If it does, the handler fails again then.
            }
        }
        if (recordingFailure != null) {
            throw recordingFailure;
        }
        rows.endRow();
    }

    /** Deletes the recording. The driver's result set is the caller's to close. */
    public void close() {
        RecordedRows rows = recording;
        recording = null;
        try {
            if (rows != null) {
                rows.close();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(DetachableRows.class).warn("Could not delete a stream's temporary file", e);
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
            throws SQLException {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        String name = method.getName();
        if (name.equals("next")) {
            return next();
        }
        if (name.equals("getRow")) {
            return rowNumber;
        }
        if (state == State.LIVE || ABOUT_THE_RESULT_SET.contains(name)) {
            return askDriver(method, arguments);
        }
        if (name.equals("wasNull")) {
            return wasNull;
        }
        return state == State.RECORDING ? record(method, arguments) : replay(method, arguments);
    }

    private boolean next() throws SQLException {
        onRow = false;
        try {
            if (recording != null) {
                onRow = recording.next();
            } else if (state == State.LIVE && fetchFailure == null) {
                onRow = driver.next();
                exhausted = !onRow;
            }
        } catch (SQLException e) {
            fetchFailure = e;
        } catch (IOException e) {
            fetchFailure = new SQLException("Could not read the rows of a stream back from java.io.tmpdir.", e);
        }
        if (!onRow && fetchFailure != null) {
            throw fetchFailure;
        }
        rowNumber++;
        return onRow;
    }

    private @Nullable Object record(Method getter, @Nullable Object[] arguments) throws SQLException {
        RecordedRows rows = Objects.requireNonNull(recording);
        try {
            Object value;
            try {
                value = askDriver(getter, arguments);
                wasNull = driver.wasNull();
                value = RecordedContent.of(value, getter);
            } catch (SQLException | RuntimeException e) {
                rows.recordFailure(getter, arguments, e instanceof SQLException sql ? sql : new SQLException(e));
                throw e;
            }
            RecordedRows.Answer answer = rows.record(getter, arguments, value, wasNull);
            // An object that is kept in memory must reach the reader unused, and a handler may free what it gets.
            boolean kept = value != null && !RecordedRows.isWrittenOut(value);
            return kept ? askDriver(getter, arguments) : answer.value();
        } catch (IOException e) {
            recordingFailure = e;
            throw new SQLException(e);
        }
    }

    private @Nullable Object replay(Method getter, @Nullable Object[] arguments) throws SQLException {
        RecordedRows.Answer answer = recording == null ? null : recording.replay(getter, arguments);
        if (answer == null) {
            if (fetchFailure != null) {
                throw fetchFailure;
            }
            throw new TypeException("Its type handler calls " + getter.getName() + ", which it did not when the "
                    + "stream fetched this row. Give the select a fetchSize of 0 to read each row only once.");
        }
        wasNull = answer.wasNull();
        return answer.value();
    }

    private @Nullable Object askDriver(Method method, @Nullable Object[] arguments) throws SQLException {
        try {
            return method.invoke(driver, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof SQLException sql ? sql : new SQLException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private enum State {
        LIVE,
        RECORDING,
        REPLAYING
    }
}
