package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.value.JsonCodec;
import java.io.IOException;
import java.lang.reflect.Type;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Stores a value of any generic type as JSON, through Jackson 3 or else Jackson 2. It suits {@code json} and {@code jsonb}
 * on PostgreSQL, {@code JSON} on H2, MySQL and MariaDB, and a text column anywhere. Null is stored as SQL NULL.
 *
 * <p>Name it with {@code typeHandler="json"}, ask for it with {@link Json}, or register it for a type.
 *
 * @param <T> the Java type
 */
public class JsonTypeHandler<T> extends BaseTypeHandler<T> {
    private final Type type;
    private final JsonCodec codec;

    /** Creates a handler for a type, with Jackson's default settings. */
    public JsonTypeHandler(Type type) {
        this(type, null);
    }

    /**
     * Creates a handler for a type.
     *
     * @param objectMapper an {@code ObjectMapper} of Jackson 2 or 3, or null for the default. It is declared as an
     *     object so that this class needs neither version.
     * @throws TypeException if it is something else, or there is no Jackson on the class path
     */
    public JsonTypeHandler(Type type, @Nullable Object objectMapper) {
        this.type = type;
        this.codec = JsonCodec.of(type, objectMapper);
    }

    /** Creates a handler for the type that a subclass names, as in {@code extends JsonTypeHandler<List<Tag>>}. */
    protected JsonTypeHandler() {
        this.type = Generics.argument(getClass(), JsonTypeHandler.class, 0);
        this.codec = JsonCodec.of(type, null);
    }

    @Override
    public void setParameter(PreparedStatement ps, int i, @Nullable T parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        if (parameter == null) {
            StatementDialects.rulesOf(ps).bindLiteral(ps, i, null);
        } else {
            super.setParameter(ps, i, parameter, jdbcType);
        }
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, T parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        String json;
        try {
            json = codec.write(parameter);
        } catch (IOException | RuntimeException e) {
            throw new TypeException(
                    "Jackson cannot write a " + parameter.getClass().getName() + " as JSON.", e);
        }
        StatementDialects.rulesOf(ps).bindJson(ps, i, json);
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return parsed(rs.getString(columnName));
    }

    @Override
    public @Nullable T getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        return parsed(rs.getString(columnIndex));
    }

    @Override
    public @Nullable T getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return parsed(cs.getString(columnIndex));
    }

    @SuppressWarnings("unchecked")
    private @Nullable T parsed(@Nullable String json) {
        try {
            return json == null || json.isBlank() ? null : (T) codec.read(json);
        } catch (IOException | RuntimeException e) {
            throw new TypeException("The column holds no JSON that Jackson can read as " + type.getTypeName() + ".", e);
        }
    }
}
