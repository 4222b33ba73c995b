package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Reads a column as the driver gives it, whichever handlers are registered. */
enum DriverValues implements TypeHandler<Object> {
    OBJECT,
    TEXT;

    @Override
    public @Nullable Object getResult(ResultSet rows, String column) throws SQLException {
        return getResult(rows, rows.findColumn(column));
    }

    @Override
    public @Nullable Object getResult(ResultSet rows, int column) throws SQLException {
        return this == TEXT ? rows.getString(column) : rows.getObject(column);
    }

    @Override
    public @Nullable Object getResult(CallableStatement call, int parameter) throws SQLException {
        return this == TEXT ? call.getString(parameter) : call.getObject(parameter);
    }

    @Override
    public void setParameter(
            PreparedStatement statement, int position, @Nullable Object value, @Nullable JdbcType jdbcType)
            throws SQLException {
        statement.setObject(position, value);
    }
}
