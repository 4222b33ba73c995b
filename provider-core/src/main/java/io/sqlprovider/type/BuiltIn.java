package io.sqlprovider.type;

import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * What the package-private handlers share. Unlike {@link BaseTypeHandler} it wraps no exception: the engine knows the
 * statement and the column, and says so itself.
 */
interface BuiltIn<T> extends TypeHandler<T>, BuiltInHandler {
    void bind(PreparedStatement ps, int i, T value, @Nullable JdbcType jdbcType) throws SQLException;

    default void bindNull(PreparedStatement ps, int i, JdbcType jdbcType) throws SQLException {
        StatementDialects.rulesOf(ps).bindNull(ps, i, jdbcType.TYPE_CODE);
    }

    @Override
    default void setParameter(PreparedStatement ps, int i, @Nullable T value, @Nullable JdbcType jdbcType)
            throws SQLException {
        if (value == null) {
            bindNull(ps, i, jdbcType == null ? JdbcType.OTHER : jdbcType);
        } else {
            bind(ps, i, value, jdbcType);
        }
    }

    @Override
    default @Nullable T getResult(ResultSet rs, String columnName) throws SQLException {
        return getResult(rs, rs.findColumn(columnName));
    }
}
