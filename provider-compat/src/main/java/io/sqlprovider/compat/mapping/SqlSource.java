package io.sqlprovider.compat.mapping;

import org.jspecify.annotations.Nullable;

/** Makes the SQL of a statement for one call. */
@FunctionalInterface
public interface SqlSource {
    /** Returns the SQL and its parameters for this parameter object. */
    BoundSql getBoundSql(@Nullable Object parameterObject);
}
