package io.sqlprovider.compat.mapping;

import io.sqlprovider.session.Configuration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says how rows become objects. */
public class ResultMap {
    private final String id;
    private final Class<?> type;
    private final List<ResultMapping> resultMappings;
    private final @Nullable Boolean autoMapping;

    private ResultMap(String id, Class<?> type, List<ResultMapping> resultMappings, @Nullable Boolean autoMapping) {
        this.id = id;
        this.type = type;
        this.resultMappings = List.copyOf(resultMappings);
        this.autoMapping = autoMapping;
    }

    /** Returns the id. */
    public String getId() {
        return id;
    }

    /** Returns the class of each result. */
    public Class<?> getType() {
        return type;
    }

    /** Returns all mappings. A plain {@code resultType} has none. */
    public List<ResultMapping> getResultMappings() {
        return resultMappings;
    }

    /** Returns whether other columns are mapped by their names, or null if the setting decides. */
    public @Nullable Boolean getAutoMapping() {
        return autoMapping;
    }

    /** Returns the mappings of the constructor's arguments. */
    public List<ResultMapping> getConstructorResultMappings() {
        return where(mapping -> mapping.getFlags().contains(ResultFlag.CONSTRUCTOR));
    }

    /** Returns the mappings of properties. */
    public List<ResultMapping> getPropertyResultMappings() {
        return where(mapping -> !mapping.getFlags().contains(ResultFlag.CONSTRUCTOR));
    }

    /** Returns the mappings that tell one result from another: those marked as ids, or else all. */
    public List<ResultMapping> getIdResultMappings() {
        List<ResultMapping> ids = where(mapping -> mapping.getFlags().contains(ResultFlag.ID));
        return ids.isEmpty() ? resultMappings : ids;
    }

    /** Returns the mapped columns, in upper case. */
    public Set<String> getMappedColumns() {
        return resultMappings.stream()
                .map(ResultMapping::getColumn)
                .filter(Objects::nonNull)
                .map(column -> column.toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Returns the mapped properties. */
    public Set<String> getMappedProperties() {
        return resultMappings.stream()
                .map(ResultMapping::getProperty)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Returns whether another result map makes one of the values. */
    public boolean hasNestedResultMaps() {
        return resultMappings.stream().anyMatch(mapping -> mapping.getNestedResultMapId() != null);
    }

    /** Returns whether another statement selects one of the values. */
    public boolean hasNestedQueries() {
        return resultMappings.stream().anyMatch(mapping -> mapping.getNestedQueryId() != null);
    }

    private List<ResultMapping> where(Predicate<ResultMapping> test) {
        return resultMappings.stream().filter(test).toList();
    }

    /** Builds one result map. */
    public static class Builder {
        private final ResultMap map;

        /** Starts a result map whose other columns are mapped as the setting says. */
        public Builder(Configuration configuration, String id, Class<?> type, List<ResultMapping> resultMappings) {
            this(configuration, id, type, resultMappings, null);
        }

        /** Starts a result map. */
        public Builder(
                Configuration configuration,
                String id,
                Class<?> type,
                List<ResultMapping> resultMappings,
                @Nullable Boolean autoMapping) {
            this.map = new ResultMap(id, type, resultMappings, autoMapping);
        }

        /** Returns the class of each result. */
        public Class<?> type() {
            return map.type;
        }

        /** Returns the result map. */
        public ResultMap build() {
            return map;
        }
    }
}
