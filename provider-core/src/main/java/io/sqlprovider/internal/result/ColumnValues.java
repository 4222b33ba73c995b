package io.sqlprovider.internal.result;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Reads single columns, and says which one could not be read. */
final class ColumnValues {
    private ColumnValues() {}

    static @Nullable Object read(Column column, ResultSet row) {
        try {
            return column.byName()
                    ? column.handler().getResult(row, column.name())
                    : column.handler().getResult(row, column.position());
        } catch (SQLException | RuntimeException e) {
            throw failure(column, e);
        }
    }

    static PersistenceException failure(Column column, Exception cause) {
        String problem = column.position() == 0
                ? "The result map needs column '" + column.name() + "', which is not selected"
                : "Could not read column '" + column.printable() + "' as "
                        + column.type().getTypeName();
        if (cause instanceof TypeException explained) {
            String reason = String.valueOf(explained.getMessage())
                    .replace("'" + column.name() + "'", "'" + column.printable() + "'");
            return new TypeException(problem + ": " + reason, explained.getCause());
        }
        return new TypeException(
                problem + ": "
                        + (cause instanceof SQLException sql
                                ? Failures.describe(sql)
                                : "a " + cause.getClass().getName() + " was thrown."),
                cause);
    }
}
