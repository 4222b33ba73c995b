package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import java.lang.reflect.Type;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * The usual base of a type handler. It binds nulls, and reports a failure as a {@link TypeException} that names the
 * parameter or column and keeps the cause.
 *
 * @param <T> the Java type
 */
public abstract class BaseTypeHandler<T> implements TypeHandler<T> {
    /** Creates a handler. */
    public BaseTypeHandler() {}

    @Override
    public void setParameter(PreparedStatement ps, int i, @Nullable T parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        try {
            if (parameter == null) {
                StatementDialects.rulesOf(ps).bindNull(ps, i, (jdbcType == null ? JdbcType.OTHER : jdbcType).TYPE_CODE);
            } else {
                setNonNullParameter(ps, i, parameter, jdbcType);
            }
        } catch (SQLException | RuntimeException e) {
            throw failure("bind parameter " + i, e);
        }
    }

    @Override
    public @Nullable T getResult(ResultSet rs, String columnName) throws SQLException {
        try {
            return getNullableResult(rs, columnName);
        } catch (SQLException | RuntimeException e) {
            throw failure("read " + describe(rs, columnName), e);
        }
    }

    /** Names a column by its position. Its label may hold a bound value: MariaDB labels {@code select ?} with it. */
    private static String describe(ResultSet rs, String label) {
        try {
            return "column " + rs.findColumn(label);
        } catch (SQLException | RuntimeException notFound) {
            return "a column that the result set does not have";
        }
    }

    @Override
    public @Nullable T getResult(ResultSet rs, int columnIndex) throws SQLException {
        try {
            return getNullableResult(rs, columnIndex);
        } catch (SQLException | RuntimeException e) {
            throw failure("read column " + columnIndex, e);
        }
    }

    @Override
    public @Nullable T getResult(CallableStatement cs, int columnIndex) throws SQLException {
        try {
            return getNullableResult(cs, columnIndex);
        } catch (SQLException | RuntimeException e) {
            throw failure("read OUT parameter " + columnIndex, e);
        }
    }

    /**
     * Tells a handler that was just created with a {@code Class} the whole type that it is for, such as {@code List<Tag>}.
     * By default it does nothing.
     */
    protected void createdFor(Type javaType) {}

    /** Binds a value that is not null. */
    public abstract void setNonNullParameter(PreparedStatement ps, int i, T parameter, @Nullable JdbcType jdbcType)
            throws SQLException;

    /** Reads a column by its label, giving null for SQL NULL. */
    public abstract @Nullable T getNullableResult(ResultSet rs, String columnName) throws SQLException;

    /** Reads a column by its index, giving null for SQL NULL. */
    public abstract @Nullable T getNullableResult(ResultSet rs, int columnIndex) throws SQLException;

    /** Reads an OUT parameter, giving null for SQL NULL. */
    public abstract @Nullable T getNullableResult(CallableStatement cs, int columnIndex) throws SQLException;

    /** A built-in handler's own message is known to hold no value, and says more than this one could. */
    private TypeException failure(String action, Exception cause) {
        if (cause instanceof TypeException explained && BuiltInHandler.isBuiltIn(this)) {
            return explained;
        }
        return new TypeException(getClass().getName() + " could not " + action + ".", cause);
    }
}
