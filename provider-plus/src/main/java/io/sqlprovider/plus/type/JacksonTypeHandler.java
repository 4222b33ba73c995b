package io.sqlprovider.plus.type;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.MappedJdbcTypes;
import io.sqlprovider.type.MappedTypes;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Stores a property as JSON text, with Jackson 2. An entity reads with it only if it has {@code autoResultMap}.
 *
 * <pre>{@code
 * @TableField(typeHandler = JacksonTypeHandler.class) List<Tag> tags;
 * }</pre>
 */
@MappedTypes(Object.class)
@MappedJdbcTypes(JdbcType.VARCHAR)
public class JacksonTypeHandler extends AbstractJsonTypeHandler<Object> {
    private static final AtomicReference<ObjectMapper> MAPPER = new AtomicReference<>(new ObjectMapper());

    /** Creates a handler for a class. */
    public JacksonTypeHandler(Class<?> type) {
        super(type);
    }

    /** Creates a handler for a field's type. */
    public JacksonTypeHandler(Class<?> type, Field field) {
        super(type, field);
    }

    /** Returns the mapper of all these handlers. At first it has Jackson's defaults, so it writes what MyBatis-Plus wrote. */
    public static ObjectMapper getObjectMapper() {
        return Objects.requireNonNull(MAPPER.get());
    }

    /** Sets the mapper of all these handlers in the process. */
    public static void setObjectMapper(ObjectMapper objectMapper) {
        MAPPER.set(Objects.requireNonNull(objectMapper, "objectMapper"));
    }

    @Override
    public @Nullable Object parse(String json) {
        ObjectMapper mapper = getObjectMapper();
        try {
            return mapper.readValue(json, mapper.constructType(getFieldType()));
        } catch (JsonProcessingException e) {
            throw new TypeException(
                    "The column does not hold the JSON of a " + getFieldType().getTypeName() + ".", e);
        }
    }

    @Override
    public String toJson(Object obj) {
        try {
            return getObjectMapper().writeValueAsString(obj);
        } catch (JsonProcessingException e) {
            throw new TypeException("A " + obj.getClass().getName() + " could not be written as JSON.", e);
        }
    }
}
