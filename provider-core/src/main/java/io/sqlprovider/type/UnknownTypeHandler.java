package io.sqlprovider.type;

import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Chooses a handler on each call, by the value's class or the column's type. In an annotation it means "none given". */
public final class UnknownTypeHandler extends BaseTypeHandler<Object> {
    private static final TypeHandler<Object> BY_DRIVER = new ObjectTypeHandler();

    private final TypeHandlerRegistry registry;

    /** Creates a handler that chooses among those of a registry. */
    public UnknownTypeHandler(TypeHandlerRegistry registry) {
        this.registry = registry;
    }

    @Override
    @SuppressWarnings("unchecked")
    public void setNonNullParameter(PreparedStatement ps, int i, Object parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        TypeHandler<?> handler = usable(registry.getTypeHandler(parameter.getClass(), jdbcType));
        ((TypeHandler<Object>) handler).setParameter(ps, i, parameter, jdbcType);
    }

    @Override
    public @Nullable Object getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return forColumn(rs.getMetaData(), rs.findColumn(columnName)).getResult(rs, columnName);
    }

    @Override
    public @Nullable Object getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        ResultSetMetaData columns = rs.getMetaData();
        TypeHandler<?> handler = forColumn(columns, columnIndex);
        return BuiltInHandler.isBuiltIn(handler)
                ? handler.getResult(rs, columnIndex)
                : handler.getResult(rs, columns.getColumnLabel(columnIndex));
    }

    @Override
    public @Nullable Object getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return cs.getObject(columnIndex);
    }

    private TypeHandler<?> forColumn(ResultSetMetaData columns, int index) throws SQLException {
        String className = columns.getColumnClassName(index);
        return usable(registry.getTypeHandler(
                className == null ? null : ClassPath.find(className), JdbcType.forCode(columns.getColumnType(index))));
    }

    private static TypeHandler<?> usable(@Nullable TypeHandler<?> handler) {
        return handler == null || handler instanceof UnknownTypeHandler ? BY_DRIVER : handler;
    }
}
