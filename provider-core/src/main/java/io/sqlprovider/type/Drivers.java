package io.sqlprovider.type;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.database.ValueDialect;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Finds out how the driver behind a statement or result wants its values. It sends no SQL. */
final class Drivers {
    private Drivers() {}

    static ValueDialect of(Statement statement) throws SQLException {
        return (ValueDialect) Dialect.of(statement.getConnection());
    }

    /** Binds a null. The driver is looked up only for the SQL types that not every database has. */
    static void bindNull(PreparedStatement ps, int i, JdbcType type) throws SQLException {
        ps.setNull(
                i,
                switch (type) {
                    case BLOB, CLOB, NCHAR, NVARCHAR, LONGNVARCHAR, NCLOB -> of(ps).nullType(type.TYPE_CODE);
                    default -> type.TYPE_CODE;
                });
    }

    static ValueDialect of(ResultSet rs) throws SQLException {
        Statement statement = rs.getStatement();
        return statement == null ? (ValueDialect) Dialect.standard() : of(statement);
    }
}
