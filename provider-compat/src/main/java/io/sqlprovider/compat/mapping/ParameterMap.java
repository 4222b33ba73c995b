package io.sqlprovider.compat.mapping;

import io.sqlprovider.session.Configuration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement declares about its parameter object. */
public class ParameterMap {
    private final String id;
    private final @Nullable Class<?> type;
    private final List<ParameterMapping> parameterMappings;

    private ParameterMap(String id, @Nullable Class<?> type, List<ParameterMapping> parameterMappings) {
        this.id = id;
        this.type = type;
        this.parameterMappings = List.copyOf(parameterMappings);
    }

    /** Returns the id. */
    public String getId() {
        return id;
    }

    /** Returns the declared type of the parameter object, or null. */
    public @Nullable Class<?> getType() {
        return type;
    }

    /** Returns the mappings of a {@code <parameterMap>}, which most statements lack. */
    public List<ParameterMapping> getParameterMappings() {
        return parameterMappings;
    }

    /** Builds one parameter map. */
    public static class Builder {
        private final ParameterMap map;

        /** Starts a parameter map. */
        public Builder(
                Configuration configuration,
                String id,
                @Nullable Class<?> type,
                List<ParameterMapping> parameterMappings) {
            this.map = new ParameterMap(id, type, parameterMappings);
        }

        /** Returns the declared type of the parameter object, or null. */
        public @Nullable Class<?> type() {
            return map.type;
        }

        /** Returns the parameter map. */
        public ParameterMap build() {
            return map;
        }
    }
}
