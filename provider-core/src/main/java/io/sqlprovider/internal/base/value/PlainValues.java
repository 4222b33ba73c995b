package io.sqlprovider.internal.base.value;

import io.sqlprovider.internal.base.database.ProfileMemo;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.temporal.Temporal;

/**
 * Binds the commonest values as their built-in handlers do. The engine's one call of a handler meets every handler in
 * the JVM, and so is never inlined; tests of the value's class are.
 */
public final class PlainValues {
    private PlainValues() {}

    /** Binds a value of its handler's {@link BuiltInHandler#plainClass()}. */
    public static void bind(PreparedStatement statement, int index, Object value, ProfileMemo profiles)
            throws SQLException {
        if (value instanceof String text) {
            statement.setString(index, text);
        } else if (value instanceof Long number) {
            statement.setLong(index, number);
        } else if (value instanceof Integer number) {
            statement.setInt(index, number);
        } else if (value instanceof Boolean flag) {
            statement.setBoolean(index, flag);
        } else if (value instanceof BigDecimal number) {
            statement.setBigDecimal(index, number);
        } else {
            profiles.values(statement).bindTime(statement, index, (Temporal) value);
        }
    }
}
