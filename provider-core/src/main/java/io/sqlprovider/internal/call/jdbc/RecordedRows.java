package io.sqlprovider.internal.call.jdbc;

import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a driver's getters answered, row by row. All rows are recorded first, and then replayed in order. Nothing is
 * converted here, so a replayed answer is the driver's own.
 */
final class RecordedRows implements Closeable {

    /** An object stream remembers every object until it is reset. */
    private static final int BYTES_BETWEEN_RESETS = 1 << 16;

    private static final int END_OF_ROW = -1;
    private static final int OBJECT = 0;
    private static final int INT = 1;
    private static final int LONG = 2;

    private final SpillBuffer bytes = new SpillBuffer();
    private final Map<GetterCall, Integer> numbers = new HashMap<>();
    private final Map<String, Class<?>> classes = new HashMap<>();

    /** Values that cannot be written out, such as a {@code java.sql.Array}. */
    private final List<Object> keptInMemory = new ArrayList<>();

    private final ObjectOutputStream out;
    private @Nullable ObjectInputStream in;
    private long lastReset;
    private long rowsLeft;
    private @Nullable Answer[] row = {};

    RecordedRows() throws IOException {
        this.out = new Output();
    }

    /** Records a getter's answer for the present row. */
    Answer record(Method getter, @Nullable Object[] arguments, @Nullable Object stored, boolean wasNull)
            throws IOException {
        out.writeInt(numbers.computeIfAbsent(GetterCall.of(getter, arguments), call -> numbers.size()));
        out.writeBoolean(wasNull);
        if (stored instanceof Integer number) {
            out.writeByte(INT);
            out.writeInt(number);
        } else if (stored instanceof Long number) {
            out.writeByte(LONG);
            out.writeLong(number);
        } else {
            out.writeByte(OBJECT);
            out.writeObject(stored);
        }
        return new Answer(stored, wasNull);
    }

    /** Whether a value is copied into the recording. Any other is kept in memory as it is. */
    static boolean isWrittenOut(Object value) {
        return value instanceof Serializable && !(value instanceof Blob || value instanceof Clob);
    }

    void recordFailure(Method getter, @Nullable Object[] arguments, SQLException failure) throws IOException {
        record(
                getter,
                arguments,
                new Failure(failure.getMessage(), failure.getSQLState(), failure.getErrorCode()),
                false);
    }

    void endRow() throws IOException {
        out.writeInt(END_OF_ROW);
        rowsLeft++;
        if (bytes.size() - lastReset > BYTES_BETWEEN_RESETS) {
            out.reset();
            lastReset = bytes.size();
        }
    }

    /** Moves to the next row to replay, or returns false after the last. The first call ends the recording. */
    boolean next() throws IOException {
        if (rowsLeft == 0) {
            return false;
        }
        rowsLeft--;
        if (in == null) {
            out.flush();
            in = new Input();
            row = new Answer[numbers.size()];
        }
        Arrays.fill(row, null);
        try {
            for (int number = in.readInt(); number != END_OF_ROW; number = in.readInt()) {
                boolean wasNull = in.readBoolean();
                Object value =
                        switch (in.readByte()) {
                            case INT -> (Object) in.readInt();
                            case LONG -> (Object) in.readLong();
                            default -> in.readObject();
                        };
                row[number] = new Answer(value, wasNull);
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
        return true;
    }

    /** Returns what this call was answered in the present row, or null if it was not made. */
    @Nullable
    Answer replay(Method getter, @Nullable Object[] arguments) {
        Integer number = numbers.get(GetterCall.of(getter, arguments));
        return number == null ? null : row[number];
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** What one call of a getter gave, and what {@code wasNull} said after it. */
    record Answer(@Nullable Object stored, boolean wasNull) {

        /** Like a driver, this gives each caller its own copy of what can be changed or used up. */
        @Nullable
        Object value() throws SQLException {
            if (stored instanceof Failure failure) {
                throw new SQLException(failure.message(), failure.state(), failure.code());
            } else if (stored instanceof RecordedContent content) {
                return content.open();
            } else if (stored instanceof byte[] array) {
                return array.clone();
            }
            return stored instanceof Date date ? date.clone() : stored;
        }
    }

    private record GetterCall(Method getter, List<@Nullable Object> arguments) {

        /** A calendar is passed for its time zone, and holds the time at which it was made too. */
        static GetterCall of(Method getter, @Nullable Object[] arguments) {
            @Nullable Object[] key = arguments;
            if (arguments.length == 2 && arguments[1] instanceof Calendar calendar) {
                key = new Object[] {arguments[0], calendar.getTimeZone()};
            }
            return new GetterCall(getter, Arrays.asList(key));
        }
    }

    private record Failure(
            @Nullable String message, @Nullable String state, int code) implements Serializable {}

    private record KeptInMemory(int index) implements Serializable {}

    private final class Output extends ObjectOutputStream {

        Output() throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected void annotateClass(Class<?> type) {
            classes.put(type.getName(), type);
        }

        @Override
        protected Object replaceObject(Object value) {
            if (isWrittenOut(value)) {
                return value;
            }
            keptInMemory.add(value);
            return new KeptInMemory(keptInMemory.size() - 1);
        }
    }

    /** It makes only the classes that were written, which a driver's own class loader may hold. */
    private final class Input extends ObjectInputStream {

        Input() throws IOException {
            super(bytes.read());
            enableResolveObject(true);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass written) throws ClassNotFoundException {
            Class<?> type = classes.get(written.getName());
            if (type == null) {
                throw new ClassNotFoundException(written.getName());
            }
            return type;
        }

        @Override
        protected Object resolveObject(Object value) {
            return value instanceof KeptInMemory kept ? keptInMemory.get(kept.index()) : value;
        }
    }
}
