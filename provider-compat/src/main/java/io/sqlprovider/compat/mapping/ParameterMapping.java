package io.sqlprovider.compat.mapping;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import io.sqlprovider.type.UnknownTypeHandler;
import org.jspecify.annotations.Nullable;

/** Says where the value of one {@code ?} comes from, and how it is bound. */
public class ParameterMapping {
    // Plugins reach these fields by name.
    private final String property;
    private ParameterMode mode = ParameterMode.IN;
    private Class<?> javaType = Object.class;
    private @Nullable JdbcType jdbcType;
    private @Nullable Integer numericScale;
    private @Nullable String resultMapId;
    private @Nullable String jdbcTypeName;
    private @Nullable TypeHandler<?> typeHandler;

    private ParameterMapping(String property) {
        this.property = property;
    }

    /** Returns the path of the value, among the additional parameters or in the parameter object. */
    public String getProperty() {
        return property;
    }

    /** Returns the direction. */
    public ParameterMode getMode() {
        return mode;
    }

    /** Returns the Java type of the value. */
    public Class<?> getJavaType() {
        return javaType;
    }

    /** Returns the JDBC type. */
    public @Nullable JdbcType getJdbcType() {
        return jdbcType;
    }

    /** Returns the scale of a numeric OUT parameter. */
    public @Nullable Integer getNumericScale() {
        return numericScale;
    }

    /** Returns the result map of an OUT cursor. */
    public @Nullable String getResultMapId() {
        return resultMapId;
    }

    /** Returns the SQL name of the type of an OUT parameter. */
    public @Nullable String getJdbcTypeName() {
        return jdbcTypeName;
    }

    /** Returns the handler that binds the value. */
    public @Nullable TypeHandler<?> getTypeHandler() {
        return typeHandler;
    }

    @Override
    public String toString() {
        return "ParameterMapping{property='" + property + "', mode=" + mode + ", javaType=" + javaType + ", jdbcType="
                + jdbcType + "}";
    }

    /** Builds one mapping. */
    public static class Builder {
        private final Configuration configuration;
        private final ParameterMapping mapping;

        /** Starts a mapping that binds with this handler. */
        public Builder(Configuration configuration, String property, @Nullable TypeHandler<?> typeHandler) {
            this.configuration = configuration;
            this.mapping = new ParameterMapping(property);
            mapping.typeHandler = typeHandler;
        }

        /** Starts a mapping that binds with the handler of this type. */
        public Builder(Configuration configuration, String property, Class<?> javaType) {
            this.configuration = configuration;
            this.mapping = new ParameterMapping(property);
            mapping.javaType = javaType;
        }

        /** Sets the direction. */
        public Builder mode(ParameterMode mode) {
            mapping.mode = mode;
            return this;
        }

        /** Sets the Java type of the value. */
        public Builder javaType(Class<?> javaType) {
            mapping.javaType = javaType;
            return this;
        }

        /** Sets the JDBC type. */
        public Builder jdbcType(@Nullable JdbcType jdbcType) {
            mapping.jdbcType = jdbcType;
            return this;
        }

        /** Sets the scale of a numeric OUT parameter. */
        public Builder numericScale(@Nullable Integer numericScale) {
            mapping.numericScale = numericScale;
            return this;
        }

        /** Sets the result map of an OUT cursor. */
        public Builder resultMapId(@Nullable String resultMapId) {
            mapping.resultMapId = resultMapId;
            return this;
        }

        /** Sets the SQL name of the type of an OUT parameter. */
        public Builder jdbcTypeName(@Nullable String jdbcTypeName) {
            mapping.jdbcTypeName = jdbcTypeName;
            return this;
        }

        /** Sets the handler that binds the value. */
        public Builder typeHandler(@Nullable TypeHandler<?> typeHandler) {
            mapping.typeHandler = typeHandler;
            return this;
        }

        /** Returns the mapping. Where its type has no handler, the class of each value chooses one. */
        public ParameterMapping build() {
            if (mapping.typeHandler == null) {
                TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
                TypeHandler<?> ofType = registry.getTypeHandler(mapping.javaType, mapping.jdbcType);
                mapping.typeHandler = ofType != null ? ofType : new UnknownTypeHandler(registry);
            }
            return mapping;
        }
    }
}
