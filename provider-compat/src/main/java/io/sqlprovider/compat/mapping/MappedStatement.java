package io.sqlprovider.compat.mapping;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.compat.logging.Log;
import io.sqlprovider.compat.logging.LogFactory;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.sql.XMLLanguageDriver;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A statement, as plugins and tk.mybatis's templates see it. All calls share the one that the engine shows, so a
 * plugin that wants another one for its call makes a copy:
 *
 * <pre>{@code
 * args[0] = new MappedStatement.Builder(ms.getConfiguration(), ms.getId(), ownSource, ms.getSqlCommandType())
 *         .resultMaps(ms.getResultMaps())
 *         .build();
 * }</pre>
 */
public final class MappedStatement {
    // Plugins and templates read and set these fields by name.
    private final Configuration configuration;
    private final String id;
    private final SqlSource sqlSource;
    private final SqlCommandType sqlCommandType;
    private @Nullable String resource;
    private ParameterMap parameterMap;
    private List<ResultMap> resultMaps = List.of();
    private @Nullable Integer fetchSize;
    private @Nullable Integer timeout;
    private StatementType statementType = StatementType.PREPARED;
    private @Nullable Cache cache;
    private boolean flushCacheRequired;
    private boolean useCache;
    private boolean resultOrdered;
    private boolean dirtySelect;
    private KeyGenerator keyGenerator;
    private @Nullable String databaseId;
    private LanguageDriver lang = new XMLLanguageDriver();
    private ResultSetType resultSetType = ResultSetType.DEFAULT;
    private String @Nullable [] keyProperties;
    private String @Nullable [] keyColumns;
    private String @Nullable [] resultSets;

    private MappedStatement(Configuration configuration, String id, SqlSource sqlSource, SqlCommandType command) {
        this.configuration = configuration;
        this.id = id;
        this.sqlSource = sqlSource;
        this.sqlCommandType = command;
        this.parameterMap = new ParameterMap.Builder(configuration, "defaultParameterMap", null, List.of()).build();
        this.keyGenerator = command == SqlCommandType.INSERT && configuration.isUseGeneratedKeys()
                ? Jdbc3KeyGenerator.INSTANCE
                : NoKeyGenerator.INSTANCE;
    }

    /** Renders the statement for a parameter object, without running it. Each call returns a new object. */
    public BoundSql getBoundSql(@Nullable Object parameterObject) {
        return sqlSource.getBoundSql(parameterObject);
    }

    /** Returns whether several rows can make up one result. */
    public boolean hasNestedResultMaps() {
        return resultMaps.stream().anyMatch(ResultMap::hasNestedResultMaps);
    }

    /** Returns the configuration that the statement belongs to. */
    public Configuration getConfiguration() {
        return configuration;
    }

    /** Returns the full id: the namespace, a dot and the name. */
    public String getId() {
        return id;
    }

    /** Returns what makes the SQL of each call. */
    public SqlSource getSqlSource() {
        return sqlSource;
    }

    /** Returns what the statement was declared as. */
    public SqlCommandType getSqlCommandType() {
        return sqlCommandType;
    }

    /** Returns where the statement is declared. */
    public @Nullable String getResource() {
        return resource;
    }

    /** Returns what is declared about the parameter object. */
    public ParameterMap getParameterMap() {
        return parameterMap;
    }

    /** Returns the result map of each result set. */
    public List<ResultMap> getResultMaps() {
        return resultMaps;
    }

    /** Returns the fetch size. */
    public @Nullable Integer getFetchSize() {
        return fetchSize;
    }

    /** Returns the time-out in seconds. */
    public @Nullable Integer getTimeout() {
        return timeout;
    }

    /** Returns the kind of JDBC statement. */
    public StatementType getStatementType() {
        return statementType;
    }

    /** Returns the shared cache. */
    public @Nullable Cache getCache() {
        return cache;
    }

    /** Returns whether a call empties the caches. */
    public boolean isFlushCacheRequired() {
        return flushCacheRequired;
    }

    /** Returns whether results may go into the shared cache. */
    public boolean isUseCache() {
        return useCache;
    }

    /** Returns whether the rows of each joined parent are adjacent. */
    public boolean isResultOrdered() {
        return resultOrdered;
    }

    /** Returns whether it is a select that changes data. */
    public boolean isDirtySelect() {
        return dirtySelect;
    }

    /** Returns how a write gets its keys. */
    public KeyGenerator getKeyGenerator() {
        return keyGenerator;
    }

    /** Returns the database that the statement is written for. */
    public @Nullable String getDatabaseId() {
        return databaseId;
    }

    /** Returns the scrolling of the result set. */
    public ResultSetType getResultSetType() {
        return resultSetType;
    }

    /** Returns the properties that receive keys, or null. */
    public String @Nullable [] getKeyProperties() {
        return keyProperties;
    }

    /** Returns the columns of generated keys, or null. */
    public String @Nullable [] getKeyColumns() {
        return keyColumns;
    }

    /** Returns the names of the result sets, or null. */
    public String @Nullable [] getResultSets() {
        return resultSets;
    }

    /** Returns the language that the builder was given, or else the built-in one. The SQL source does not depend on it. */
    public LanguageDriver getLang() {
        return lang;
    }

    /** Returns the log that the statement's SQL goes to. */
    public Log getStatementLog() {
        return LogFactory.getLog(Objects.requireNonNullElse(configuration.getLogPrefix(), "") + id);
    }

    /** Builds one statement. What is not set has MyBatis's default, and not the value of a statement with the same id. */
    public static class Builder {
        private final MappedStatement statement;

        /** Starts a statement. */
        public Builder(Configuration configuration, String id, SqlSource sqlSource, SqlCommandType sqlCommandType) {
            this.statement = new MappedStatement(configuration, id, sqlSource, sqlCommandType);
        }

        /** Returns the statement's id. */
        public String id() {
            return statement.id;
        }

        /** Sets where the statement is declared. */
        public Builder resource(@Nullable String resource) {
            statement.resource = resource;
            return this;
        }

        /** Sets what is declared about the parameter object. */
        public Builder parameterMap(ParameterMap parameterMap) {
            statement.parameterMap = parameterMap;
            return this;
        }

        /** Sets the result map of each result set. */
        public Builder resultMaps(List<ResultMap> resultMaps) {
            statement.resultMaps = resultMaps;
            return this;
        }

        /** Sets the fetch size. */
        public Builder fetchSize(@Nullable Integer fetchSize) {
            statement.fetchSize = fetchSize;
            return this;
        }

        /** Sets the time-out in seconds. */
        public Builder timeout(@Nullable Integer timeout) {
            statement.timeout = timeout;
            return this;
        }

        /** Sets the kind of JDBC statement. */
        public Builder statementType(StatementType statementType) {
            statement.statementType = statementType;
            return this;
        }

        /** Sets the shared cache. */
        public Builder cache(@Nullable Cache cache) {
            statement.cache = cache;
            return this;
        }

        /** Sets whether a call empties the caches. */
        public Builder flushCacheRequired(boolean flushCacheRequired) {
            statement.flushCacheRequired = flushCacheRequired;
            return this;
        }

        /** Sets whether results may go into the shared cache. */
        public Builder useCache(boolean useCache) {
            statement.useCache = useCache;
            return this;
        }

        /** Sets whether the rows of each joined parent are adjacent. */
        public Builder resultOrdered(boolean resultOrdered) {
            statement.resultOrdered = resultOrdered;
            return this;
        }

        /** Sets whether it is a select that changes data. */
        public Builder dirtySelect(boolean dirtySelect) {
            statement.dirtySelect = dirtySelect;
            return this;
        }

        /** Sets how a write gets its keys. */
        public Builder keyGenerator(KeyGenerator keyGenerator) {
            statement.keyGenerator = keyGenerator;
            return this;
        }

        /** Sets the database that the statement is written for. */
        public Builder databaseId(@Nullable String databaseId) {
            statement.databaseId = databaseId;
            return this;
        }

        /** Sets the language. */
        public Builder lang(LanguageDriver lang) {
            statement.lang = lang;
            return this;
        }

        /** Sets the scrolling of the result set. Null stands for the driver's default. */
        public Builder resultSetType(@Nullable ResultSetType resultSetType) {
            statement.resultSetType = Objects.requireNonNullElse(resultSetType, ResultSetType.DEFAULT);
            return this;
        }

        /** Sets the properties that receive keys, separated by commas. */
        public Builder keyProperty(@Nullable String names) {
            statement.keyProperties = split(names);
            return this;
        }

        /** Sets the columns of generated keys, separated by commas. */
        public Builder keyColumn(@Nullable String names) {
            statement.keyColumns = split(names);
            return this;
        }

        /** Sets the names of the result sets, separated by commas. */
        public Builder resultSets(@Nullable String names) {
            statement.resultSets = split(names);
            return this;
        }

        private static String @Nullable [] split(@Nullable String names) {
            return names == null || names.isBlank() ? null : names.strip().split("\\s*,\\s*", -1);
        }

        /** Returns the statement. */
        public MappedStatement build() {
            return statement;
        }
    }
}
