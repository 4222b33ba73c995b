package io.sqlprovider.compat.type;

import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeAliasRegistry;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does what the engine's own handler of the same name does. A subclass may override any method, and call {@code super}.
 *
 * @param <T> the Java type
 */
public abstract class BuiltInTypeHandler<T> extends BaseTypeHandler<T> {
    // The engine's handlers are not public. They are found as a mapper file finds them: by name.
    private static final TypeAliasRegistry NAMES = new TypeAliasRegistry();
    private static final TypeHandlerRegistry HANDLERS = new TypeHandlerRegistry();

    private final TypeHandler<T> builtIn;

    BuiltInTypeHandler(Class<? extends BuiltInTypeHandler<T>> namesake) {
        String name = TypeHandler.class.getPackageName() + "." + namesake.getSimpleName();
        builtIn = HANDLERS.getInstance(null, Objects.requireNonNull(NAMES.resolveAlias(name)));
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, T parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        builtIn.setParameter(ps, i, parameter, jdbcType);
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return builtIn.getResult(rs, columnName);
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        return builtIn.getResult(rs, columnIndex);
    }

    @Override
    public @Nullable T getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return builtIn.getResult(cs, columnIndex);
    }
}
