package io.sqlprovider.plus.type;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of a handler that stores an object as JSON text. A null or blank column is read as null.
 *
 * @param <T> the object's type
 */
public abstract class AbstractJsonTypeHandler<T> extends BaseTypeHandler<T> implements IJsonTypeHandler<T> {
    /** The class to read. */
    protected final Class<?> type;

    /** The type to read with its type arguments, or null if it is not known. */
    protected @Nullable Type genericType;

    /** Creates a handler for a class. Where a mapper names the handler, it also learns the property's type arguments. */
    public AbstractJsonTypeHandler(Class<?> type) {
        this.type = Objects.requireNonNull(type, "type");
    }

    /** Creates a handler for a field's type. */
    public AbstractJsonTypeHandler(Class<?> type, Field field) {
        this(type);
        this.genericType = field.getGenericType();
    }

    @Override
    protected final void createdFor(Type javaType) {
        // A subclass may have passed on another class than the property's.
        if (genericType == null && Generics.raw(javaType) == type) {
            genericType = javaType;
        }
    }

    /** Returns the type to read, with its type arguments if they are known. */
    public Type getFieldType() {
        return genericType != null ? genericType : type;
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, T parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        ps.setString(i, toJson(parameter));
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return read(rs.getString(columnName));
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        return read(rs.getString(columnIndex));
    }

    @Override
    public @Nullable T getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return read(cs.getString(columnIndex));
    }

    private @Nullable T read(@Nullable String json) {
        return json == null || json.isBlank() ? null : parse(json);
    }
}
