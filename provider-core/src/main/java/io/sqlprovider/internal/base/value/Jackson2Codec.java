package io.sqlprovider.internal.base.value;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** JSON through Jackson 2. */
final class Jackson2Codec implements JsonCodec {
    private final ObjectReader reader;
    private final ObjectWriter writer;

    Jackson2Codec(Type type, @Nullable Object given) {
        ObjectMapper mapper = given == null ? Default.MAPPER : (ObjectMapper) given;
        JavaType javaType = mapper.constructType(type);
        reader = mapper.readerFor(javaType);
        writer = javaType.isContainerType() ? mapper.writerFor(javaType) : mapper.writer();
    }

    @Override
    public String write(Object value) throws IOException {
        return writer.writeValueAsString(value);
    }

    @Override
    public @Nullable Object read(String json) throws IOException {
        return reader.readValue(json);
    }

    /** Set up like Jackson 3's default, so that stored documents stay readable when an application upgrades. */
    private static final class Default {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .findAndRegisterModules()
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }
}
