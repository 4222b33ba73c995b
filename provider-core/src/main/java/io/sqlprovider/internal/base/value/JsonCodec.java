package io.sqlprovider.internal.base.value;

import io.sqlprovider.exception.TypeException;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Turns values of one type into JSON and back. Thread-safe. Only the implementation in use loads its Jackson. */
public interface JsonCodec {
    String write(Object value) throws IOException;

    @Nullable
    Object read(String json) throws IOException;

    /**
     * Returns a codec on an {@code ObjectMapper} of Jackson 3 or 2, or, given null, on a default one of the newest
     * Jackson on the class path.
     */
    static JsonCodec of(Type type, @Nullable Object mapper) {
        if (fits("tools.jackson.databind.ObjectMapper", mapper)) {
            return new Jackson3Codec(type, mapper);
        }
        if (fits("com.fasterxml.jackson.databind.ObjectMapper", mapper)) {
            return new Jackson2Codec(type, mapper);
        }
        if (mapper != null) {
            throw new TypeException("JSON columns need an ObjectMapper of Jackson 2 or 3, but got a "
                    + mapper.getClass().getName() + ".");
        }
        throw new TypeException(
                "Storing " + type.getTypeName()
                        + " as JSON needs Jackson. Add tools.jackson.core:jackson-databind or com.fasterxml.jackson.core:jackson-databind to the class path.");
    }

    private static boolean fits(String mapperClass, @Nullable Object mapper) {
        try {
            Class<?> type = Class.forName(mapperClass, false, JsonCodec.class.getClassLoader());
            return mapper == null || type.isInstance(mapper);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
