package io.sqlprovider.compat.mapping;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One property or constructor argument of a {@link ResultMap}. What was not given is null. */
public class ResultMapping {
    private final @Nullable String property;
    private @Nullable String column;
    private @Nullable Class<?> javaType;
    private @Nullable JdbcType jdbcType;
    private @Nullable TypeHandler<?> typeHandler;
    private @Nullable String nestedResultMapId;
    private @Nullable String nestedQueryId;
    private List<ResultFlag> flags = List.of();

    private ResultMapping(@Nullable String property) {
        this.property = property;
    }

    /** Returns the property, or the name of the constructor's parameter. */
    public @Nullable String getProperty() {
        return property;
    }

    /** Returns the column. */
    public @Nullable String getColumn() {
        return column;
    }

    /** Returns the Java type of the value. */
    public @Nullable Class<?> getJavaType() {
        return javaType;
    }

    /** Returns the JDBC type. */
    public @Nullable JdbcType getJdbcType() {
        return jdbcType;
    }

    /** Returns the handler that was named for the column. */
    public @Nullable TypeHandler<?> getTypeHandler() {
        return typeHandler;
    }

    /** Returns the result map that makes the value from other columns. */
    public @Nullable String getNestedResultMapId() {
        return nestedResultMapId;
    }

    /** Returns the statement that selects the value. */
    public @Nullable String getNestedQueryId() {
        return nestedQueryId;
    }

    /** Returns the flags. */
    public List<ResultFlag> getFlags() {
        return flags;
    }

    /** Builds one mapping. */
    public static class Builder {
        private final ResultMapping mapping;

        /** Starts the mapping of a property. */
        public Builder(Configuration configuration, @Nullable String property) {
            this.mapping = new ResultMapping(property);
        }

        /** Starts the mapping of a column that this handler reads. */
        public Builder(
                Configuration configuration,
                @Nullable String property,
                @Nullable String column,
                TypeHandler<?> typeHandler) {
            this(configuration, property);
            mapping.column = column;
            mapping.typeHandler = typeHandler;
        }

        /** Starts the mapping of a column that is read as this type. */
        public Builder(
                Configuration configuration, @Nullable String property, @Nullable String column, Class<?> javaType) {
            this(configuration, property);
            mapping.column = column;
            mapping.javaType = javaType;
        }

        /** Sets the column. */
        public Builder column(@Nullable String column) {
            mapping.column = column;
            return this;
        }

        /** Sets the Java type of the value. */
        public Builder javaType(@Nullable Class<?> javaType) {
            mapping.javaType = javaType;
            return this;
        }

        /** Sets the JDBC type. */
        public Builder jdbcType(@Nullable JdbcType jdbcType) {
            mapping.jdbcType = jdbcType;
            return this;
        }

        /** Sets the handler that was named for the column. */
        public Builder typeHandler(@Nullable TypeHandler<?> typeHandler) {
            mapping.typeHandler = typeHandler;
            return this;
        }

        /** Sets the result map that makes the value from other columns. */
        public Builder nestedResultMapId(@Nullable String nestedResultMapId) {
            mapping.nestedResultMapId = nestedResultMapId;
            return this;
        }

        /** Sets the statement that selects the value. */
        public Builder nestedQueryId(@Nullable String nestedQueryId) {
            mapping.nestedQueryId = nestedQueryId;
            return this;
        }

        /** Sets the flags. */
        public Builder flags(List<ResultFlag> flags) {
            mapping.flags = flags;
            return this;
        }

        /** Returns the mapping. */
        public ResultMapping build() {
            return mapping;
        }
    }
}
