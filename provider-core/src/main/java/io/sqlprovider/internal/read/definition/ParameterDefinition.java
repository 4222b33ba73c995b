package io.sqlprovider.internal.read.definition;

import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.JdbcType;
import org.jspecify.annotations.Nullable;

/** One {@code #{}}, or one entry of a {@code <parameterMap>}. Null means not given. */
public record ParameterDefinition(
        String property,
        ParameterMode mode,
        @Nullable Class<?> javaType,
        @Nullable JdbcType jdbcType,
        @Nullable String jdbcTypeName,
        @Nullable Integer numericScale,
        @Nullable Class<?> typeHandler,
        @Nullable String resultMap) {}
