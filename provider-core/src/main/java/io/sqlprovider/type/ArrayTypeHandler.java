package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stores a Java array or collection in an SQL array column. It also binds a {@link java.sql.Array} as it is. A result
 * has the type of its property where that is known, and is otherwise the array that the driver gives.
 */
public class ArrayTypeHandler extends BaseTypeHandler<Object> {
    private static final Map<Class<?>, String> TYPE_NAMES = Map.ofEntries(
            Map.entry(String.class, "VARCHAR"),
            Map.entry(Boolean.class, "BOOLEAN"),
            Map.entry(Byte.class, "TINYINT"),
            Map.entry(Short.class, "SMALLINT"),
            Map.entry(Integer.class, "INTEGER"),
            Map.entry(Long.class, "BIGINT"),
            Map.entry(Float.class, "REAL"),
            Map.entry(Double.class, "DOUBLE"),
            Map.entry(BigDecimal.class, "NUMERIC"),
            Map.entry(BigInteger.class, "BIGINT"),
            Map.entry(byte[].class, "VARBINARY"),
            Map.entry(UUID.class, "UUID"),
            Map.entry(URL.class, "DATALINK"),
            Map.entry(Date.class, "TIMESTAMP"),
            Map.entry(Calendar.class, "TIMESTAMP"),
            Map.entry(java.sql.Date.class, "DATE"),
            Map.entry(Time.class, "TIME"),
            Map.entry(Timestamp.class, "TIMESTAMP"),
            Map.entry(LocalDate.class, "DATE"),
            Map.entry(LocalTime.class, "TIME"),
            Map.entry(LocalDateTime.class, "TIMESTAMP"),
            Map.entry(OffsetTime.class, "TIME_WITH_TIMEZONE"),
            Map.entry(OffsetDateTime.class, "TIMESTAMP_WITH_TIMEZONE"));

    private final Class<?> target;
    private final Class<?> elementType;

    /** Creates a handler that reads the array that the driver gives. */
    public ArrayTypeHandler() {
        this(Object.class, Object.class);
    }

    /** With two parameters, so that registering this class never claims every type, as a generic handler would. */
    ArrayTypeHandler(Class<?> target, Class<?> elementType) {
        this.target = target;
        this.elementType = elementType;
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, Object parameter, @Nullable JdbcType jdbcType)
            throws SQLException {
        if (parameter instanceof java.sql.Array given) {
            ps.setArray(i, given);
            return;
        }
        Object[] elements = elements(parameter);
        String typeName = StatementDialects.rulesOf(ps).arrayElementType(resolveTypeName(elementClass(elements)));
        java.sql.Array array = ps.getConnection().createArrayOf(typeName, elements);
        try {
            ps.setArray(i, array);
        } finally {
            array.free();
        }
    }

    @Override
    public @Nullable Object getNullableResult(ResultSet rs, String columnName) throws SQLException {
        return extractArray(rs.getArray(columnName));
    }

    @Override
    public @Nullable Object getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
        return extractArray(rs.getArray(columnIndex));
    }

    @Override
    public @Nullable Object getNullableResult(CallableStatement cs, int columnIndex) throws SQLException {
        return extractArray(cs.getArray(columnIndex));
    }

    /** Returns the name of the SQL type for elements of a class, and {@code JAVA_OBJECT} for an unknown class. */
    protected String resolveTypeName(Class<?> type) {
        return TYPE_NAMES.getOrDefault(type, "JAVA_OBJECT");
    }

    /** Returns the content of an SQL array, and frees the array. */
    protected @Nullable Object extractArray(java.sql.@Nullable Array array) throws SQLException {
        if (array == null) {
            return null;
        }
        try {
            Object content = array.getArray();
            return content instanceof Object[] elements && !target.isInstance(content) ? converted(elements) : content;
        } finally {
            array.free();
        }
    }

    private static Object[] elements(Object parameter) {
        if (parameter instanceof Object[] elements) {
            return elements;
        }
        if (parameter instanceof Collection<?> collection) {
            return collection.toArray();
        }
        if (!parameter.getClass().isArray()) {
            throw new TypeException("ArrayTypeHandler needs an array or a collection, but got a "
                    + parameter.getClass().getName() + ".");
        }
        Object[] boxed = (Object[])
                Array.newInstance(Generics.boxed(parameter.getClass().getComponentType()), Array.getLength(parameter));
        Arrays.setAll(boxed, index -> Array.get(parameter, index));
        return boxed;
    }

    private Class<?> elementClass(Object[] elements) {
        Class<?> declared = elements.getClass().getComponentType();
        if (declared != Object.class) {
            return declared;
        }
        for (Object element : elements) {
            if (element != null) {
                return element.getClass();
            }
        }
        return elementType;
    }

    private Object converted(Object[] elements) {
        Object array = Array.newInstance(elementType, elements.length);
        for (int i = 0; i < elements.length; i++) {
            try {
                Array.set(array, i, elements[i]);
            } catch (IllegalArgumentException e) {
                String found = elements[i] == null
                        ? "null"
                        : "a " + elements[i].getClass().getTypeName();
                throw new TypeException(
                        "The SQL array holds " + found + " where " + elementType.getTypeName() + " is expected.", e);
            }
        }
        if (target.isArray()) {
            return array;
        }
        List<Object> list = new ArrayList<>(Arrays.asList(elements));
        return Set.class.isAssignableFrom(target) ? new LinkedHashSet<>(list) : list;
    }
}
