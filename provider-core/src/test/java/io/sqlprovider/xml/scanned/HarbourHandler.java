package io.sqlprovider.xml.scanned;

import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

public class HarbourHandler extends BaseTypeHandler<Harbour> {
    @Override
    public void setNonNullParameter(PreparedStatement statement, int index, Harbour value, JdbcType type)
            throws SQLException {
        statement.setString(index, value.name());
    }

    @Override
    public Harbour getNullableResult(ResultSet row, String column) throws SQLException {
        return new Harbour(row.getString(column));
    }

    @Override
    public Harbour getNullableResult(ResultSet row, int column) throws SQLException {
        return new Harbour(row.getString(column));
    }

    @Override
    public Harbour getNullableResult(CallableStatement call, int index) throws SQLException {
        return new Harbour(call.getString(index));
    }
}
