package io.sqlprovider.plus.type;

import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.MappedJdbcTypes;
import io.sqlprovider.type.MappedTypes;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** Stores a property as JSON text, with Jackson 3. Otherwise it is like {@code JacksonTypeHandler}. */
@MappedTypes(Object.class)
@MappedJdbcTypes(JdbcType.VARCHAR)
public class Jackson3TypeHandler extends AbstractJsonTypeHandler<Object> {
    private static final AtomicReference<ObjectMapper> MAPPER = new AtomicReference<>(new ObjectMapper());

    /** Creates a handler for a class. */
    public Jackson3TypeHandler(Class<?> type) {
        super(type);
    }

    /** Creates a handler for a field's type. */
    public Jackson3TypeHandler(Class<?> type, Field field) {
        super(type, field);
    }

    /** Returns the mapper of all these handlers. At first it has Jackson's defaults. */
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
        return mapper.readValue(json, mapper.constructType(getFieldType()));
    }

    @Override
    public String toJson(Object obj) {
        return getObjectMapper().writeValueAsString(obj);
    }
}
