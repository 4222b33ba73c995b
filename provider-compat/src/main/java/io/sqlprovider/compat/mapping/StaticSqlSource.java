package io.sqlprovider.compat.mapping;

import io.sqlprovider.session.Configuration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL that is the same for every call. Its text has a {@code ?} for each parameter mapping. */
public class StaticSqlSource implements SqlSource {
    // Plugins reach these fields by name.
    private final Configuration configuration;
    private final String sql;
    private final @Nullable List<ParameterMapping> parameterMappings;

    /** Creates SQL without parameters. */
    public StaticSqlSource(Configuration configuration, String sql) {
        this(configuration, sql, null);
    }

    /** Creates SQL with these parameters. */
    public StaticSqlSource(
            Configuration configuration, String sql, @Nullable List<ParameterMapping> parameterMappings) {
        this.configuration = configuration;
        this.sql = sql;
        this.parameterMappings = parameterMappings;
    }

    @Override
    public BoundSql getBoundSql(@Nullable Object parameterObject) {
        return new BoundSql(configuration, sql, parameterMappings, parameterObject);
    }
}
