package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what identifies an object among the rows of a join. Thread-safe. */
final class RowKey {
    /**
     * The key that was read last. A single integer, the usual case, is in {@code number}. Any other key is in
     * {@code other}.
     */
    static final class Value {
        long number;

        @Nullable
        Object other;
    }

    private final Column[] columns;
    private final boolean nullsIdentify;
    /** The key's only column, where that is an integer. */
    final @Nullable Column integerColumn;

    private final int integerPosition;
    private final boolean isLong;

    RowKey(List<Column> columns, boolean nullsIdentify) {
        this.columns = columns.toArray(new Column[0]);
        this.nullsIdentify = nullsIdentify && !columns.isEmpty();
        this.integerColumn =
                columns.size() == 1 && !nullsIdentify && columns.get(0).isInteger() ? columns.get(0) : null;
        this.integerPosition = integerColumn == null ? 0 : integerColumn.position();
        this.isLong = integerColumn != null && integerColumn.primitive() == long.class;
    }

    /** Reads the row's key. Returns false if it has none, in which case its object is merged with no other. */
    boolean read(ResultSet row, Value key) throws SQLException {
        if (integerColumn == null) {
            key.number = 0;
            key.other = readObject(row);
            return key.other != null;
        }
        key.number = readInteger(row);
        key.other = null;
        return key.number != 0 || !row.wasNull();
    }

    /** Reads a key that has an {@link #integerColumn}. As in JDBC, null reads as 0. */
    long readInteger(ResultSet row) {
        try {
            return isLong ? row.getLong(integerPosition) : row.getInt(integerPosition);
        } catch (SQLException e) {
            throw ColumnValues.failure(Objects.requireNonNull(integerColumn), e);
        }
    }

    private @Nullable Object readObject(ResultSet row) {
        if (columns.length == 1 && !nullsIdentify) {
            Object value = ColumnValues.read(columns[0], row);
            return value != null && value.getClass().isArray() ? new Parts(new Object[] {value}) : value;
        }
        @Nullable Object[] values = new Object[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ColumnValues.read(columns[i], row);
        }
        return nullsIdentify || ObjectBuilder.anyValue(values) ? new Parts(values) : null;
    }

    /** Several values, or an array, compared by content. */
    private static final class Parts {
        /** The golden ratio as a fraction of 2^32. */
        private static final int SPREAD = 0x9E3779B9;

        private final @Nullable Object[] values;

        Parts(@Nullable Object[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parts that && Arrays.deepEquals(values, that.values);
        }

        /** With the JDK's multiplier of 31, pairs of small numbers would crowd into few buckets. */
        @Override
        public int hashCode() {
            int hash = 0;
            for (Object value : values) {
                int own = value != null && value.getClass().isArray()
                        ? Arrays.deepHashCode(new Object[] {value})
                        : Objects.hashCode(value);
                hash = (hash + own) * SPREAD;
            }
            return hash;
        }
    }
}
