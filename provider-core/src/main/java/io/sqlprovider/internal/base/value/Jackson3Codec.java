package io.sqlprovider.internal.base.value;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** JSON through Jackson 3. */
final class Jackson3Codec implements JsonCodec {
    private final ObjectReader reader;
    private final ObjectWriter writer;

    Jackson3Codec(Type type, @Nullable Object given) {
        ObjectMapper mapper = given == null ? JsonMapper.shared() : (ObjectMapper) given;
        JavaType javaType = mapper.constructType(type);
        reader = mapper.readerFor(javaType);
        // A container needs its declared type for the type ids of its elements. A bean must not have it, or a subclass
        // loses its own properties.
        writer = javaType.isContainerType() ? mapper.writerFor(javaType) : mapper.writer();
    }

    @Override
    public String write(Object value) {
        return writer.writeValueAsString(value);
    }

    @Override
    public @Nullable Object read(String json) {
        return reader.readValue(json);
    }
}
