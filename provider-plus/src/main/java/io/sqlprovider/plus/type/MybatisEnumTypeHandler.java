package io.sqlprovider.plus.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.plus.annotation.EnumValue;
import io.sqlprovider.plus.annotation.IEnum;
import io.sqlprovider.plus.internal.entity.Annotations;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stores an enum as its {@link EnumValue} field, or as its {@link IEnum#getValue}. Such enums get this handler in every
 * statement without being registered. A value that no constant has is read as null.
 *
 * @param <E> the enum
 */
public final class MybatisEnumTypeHandler<E extends Enum<E>> extends BaseTypeHandler<E> {
    private final Map<E, Object> values = new HashMap<>();
    private final Map<Object, E> constants = new HashMap<>();

    /** The class that the driver is asked for. */
    private final Class<?> readAs;

    /**
     * Creates the handler of an enum.
     *
     * @throws TypeException if the enum has no stored value
     */
    public MybatisEnumTypeHandler(Class<E> type) {
        if (!isMpEnums(type)) {
            throw new TypeException(type.getName()
                    + " has no stored value. Mark a field of the enum with @EnumValue, or implement IEnum.");
        }
        Object sample = "";
        for (E constant : type.getEnumConstants()) {
            Object value = constant instanceof IEnum<?> own ? own.getValue() : markedValue(type, constant);
            if (value != null) {
                values.put(constant, value);
                constants.putIfAbsent(comparable(value), constant);
                sample = value;
            }
        }
        this.readAs = comparable(sample).getClass();
    }

    private static @Nullable Object markedValue(Class<?> type, Object constant) {
        return Objects.requireNonNull(
                        BeanType.of(type).getter(findEnumValueFieldName(type).orElseThrow()))
                .get(constant);
    }

    /** Returns the name of an enum's {@link EnumValue} field. */
    public static Optional<String> findEnumValueFieldName(@Nullable Class<?> type) {
        return type == null || !type.isEnum()
                ? Optional.empty()
                : Arrays.stream(type.getDeclaredFields())
                        .filter(field -> Annotations.on(field, EnumValue.class) != null)
                        .map(Field::getName)
                        .findFirst();
    }

    /** Returns whether a class is an enum with a stored value. */
    public static boolean isMpEnums(@Nullable Class<?> type) {
        return type != null
                && type.isEnum()
                && (IEnum.class.isAssignableFrom(type)
                        || findEnumValueFieldName(type).isPresent());
    }

    /** Makes numbers of any class equal, and ignores the blanks that pad a {@code CHAR} column. */
    private static Object comparable(Object value) {
        if (value instanceof Number) {
            return new BigDecimal(value.toString()).stripTrailingZeros();
        }
        return value instanceof CharSequence || value instanceof Character
                ? value.toString().trim()
                : value;
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, E parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        if (jdbcType == null || jdbcType == JdbcType.UNDEFINED) {
            ps.setObject(i, values.get(parameter));
        } else {
            ps.setObject(i, values.get(parameter), jdbcType.TYPE_CODE);
        }
    }

    @Override
    public @Nullable E getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return getNullableResult(rs, rs.findColumn(columnName));
    }

    @Override
    public @Nullable E getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        // Not every driver converts in getObject, and MySQL's would turn a tinyint(1) into a boolean.
        if (readAs == BigDecimal.class) {
            return constant(rs.getBigDecimal(columnIndex));
        }
        return constant(readAs == String.class ? rs.getString(columnIndex) : rs.getObject(columnIndex, readAs));
    }

    @Override
    public @Nullable E getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return constant(cs.getObject(columnIndex));
    }

    private @Nullable E constant(@Nullable Object stored) {
        return stored == null ? null : constants.get(comparable(stored));
    }
}
