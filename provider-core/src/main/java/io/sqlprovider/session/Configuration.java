package io.sqlprovider.session;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registered;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.pagehelper.internal.PageHelperSource;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.XMLLanguageDriver;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeAliasRegistry;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.io.InputStream;
import java.net.URL;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The settings and registrations that a {@link SqlSessionFactory} is built from.
 *
 * <p>A configuration may be changed after its factory is built, from one thread at a time. The change takes effect from
 * the next call, and calls under way finish as they began.
 *
 * <p>A question about statements or caches, such as {@link #hasStatement}, reads the mappers that are registered at
 * that moment. It needs no factory, and throws for a mapper that no factory could be built with.
 *
 * <p>Only SQL Provider's own modules extend this class. The engine would not call an application's overrides, so the
 * constructor refuses any other subclass.
 */
public class Configuration extends Registered {
    private final Registrations registrations;
    private final Engine engine;
    private final TypeHandlerRegistry typeHandlers;
    private final TypeAliasRegistry typeAliases;
    private final List<Interceptor> interceptors = new CopyOnWriteArrayList<>();
    private final List<CacheKeyPart> cacheKeyParts = new CopyOnWriteArrayList<>();
    private Properties variables = new Properties();
    private Map<String, Set<String>> dependentTables = Map.of();
    private boolean cacheEnabled = true;
    private LocalCacheScope localCacheScope = LocalCacheScope.SESSION;
    private boolean lazyLoadingEnabled;
    private boolean aggressiveLazyLoading;
    private Set<String> lazyLoadTriggerMethods = Set.of("equals", "clone", "hashCode", "toString");
    private boolean useColumnLabel = true;
    private boolean useGeneratedKeys;
    private AutoMappingBehavior autoMappingBehavior = AutoMappingBehavior.PARTIAL;
    private AutoMappingUnknownColumnBehavior autoMappingUnknownColumnBehavior = AutoMappingUnknownColumnBehavior.NONE;
    private boolean mapUnderscoreToCamelCase;
    private boolean argNameBasedConstructorAutoMapping;
    private boolean callSettersOnNulls;
    private boolean returnInstanceForEmptyRow;
    private ExecutorType defaultExecutorType = ExecutorType.SIMPLE;
    private @Nullable Integer defaultStatementTimeout;
    private @Nullable Integer defaultFetchSize;
    private boolean streamByDefault = true;
    private @Nullable ResultSetType defaultResultSetType;
    private boolean safeRowBoundsEnabled;
    private boolean safeResultHandlerEnabled = true;
    private JdbcType jdbcTypeForNull = JdbcType.OTHER;
    private boolean useActualParamName = true;
    private boolean shrinkWhitespacesInSql;
    private boolean nullableOnForEach;
    private @Nullable Class<?> defaultSqlProviderType;
    private Class<? extends LanguageDriver> defaultScriptingLanguage = XMLLanguageDriver.class;
    private Set<String> allowedExpressionClasses = Set.of();
    private boolean strictSubstitution;
    private @Nullable String logPrefix;
    private @Nullable Duration slowStatementThreshold;
    private @Nullable String databaseId;
    private @Nullable Dialect dialect;
    private PagingSettings paging = PagingSettings.defaults();
    private CrudSettings crud = CrudSettings.defaults();
    private @Nullable Environment environment;
    private ObjectFactory objectFactory = new DefaultObjectFactory();
    private @Nullable Class<?> configurationFactory;
    private boolean multipleResultSetsEnabled = true;

    /** Creates a configuration with the default settings and no environment. */
    public Configuration() {
        this(new Registrations());
    }

    /** Creates a configuration with the default settings. */
    public Configuration(@Nullable Environment environment) {
        this();
        this.environment = environment;
    }

    @SuppressWarnings("this-escape") // the engine only keeps the reference
    private Configuration(Registrations registrations) {
        super(registrations);
        if (!getClass().getName().startsWith("io.sqlprovider.")) {
            throw new BuilderException(getClass().getName() + " extends Configuration, whose methods cannot be "
                    + "overridden. Call its setters instead.");
        }
        this.registrations = registrations;
        this.typeHandlers = new TypeHandlerRegistry(registrations::changed);
        this.typeAliases = new TypeAliasRegistry(registrations::changed);
        registrations.addExtension(PageSource.class, new PageHelperSource());
        this.engine = new Engine(this);
        registrations.setEngine(engine);
    }

    /**
     * Registers a mapper interface, and the XML file of the same name beside it. A class that is no interface is
     * ignored, and so is a second registration.
     */
    public void addMapper(Class<?> type) {
        engine.addMapper(type);
    }

    /** Registers every interface of a package and its subpackages. */
    public void addMappers(String packageName) {
        addMappers(packageName, Object.class);
    }

    /** Registers the interfaces of a package and its subpackages that extend {@code superType}. */
    public void addMappers(String packageName, Class<?> superType) {
        for (Class<?> type : ClassPath.classesIn(packageName)) {
            if (superType.isAssignableFrom(type)) {
                addMapper(type);
            }
        }
    }

    /** Reads and registers a mapper XML file. The interface that its namespace names, if any, becomes a mapper. */
    public void addMapperFile(URL file) {
        engine.addFile(MapperFile.read(file));
    }

    /** Reads and registers mapper XML, which messages will call {@code name}. The caller closes the stream. */
    public void addMapperFile(String name, InputStream xml) {
        engine.addFile(MapperFile.read(name, xml));
    }

    /** Returns whether an interface was registered, or is the namespace of a mapper file. */
    public boolean hasMapper(Class<?> type) {
        return engine.hasMapper(type);
    }

    /** Returns a mapper that makes each call through the given session, which may be of a class of your own. */
    public <T> T getMapper(Class<T> type, SqlSession session) {
        return engine.mapper(type, session);
    }

    /** Returns a statement by its full id, or by its short one where that is unique. */
    public MappedStatement getMappedStatement(String id) {
        return engine.statement(id);
    }

    /** Returns whether a full or short id names a statement. */
    public boolean hasStatement(String id) {
        return engine.hasStatement(id);
    }

    /** Returns the full ids of all statements. */
    public Collection<String> getMappedStatementNames() {
        return engine.statementIds();
    }

    /** Returns all statements that are free of errors. */
    public Collection<MappedStatement> getMappedStatements() {
        return engine.statements();
    }

    /** Registers a cache that mappers can refer to by its id. */
    public void addCache(Cache cache) {
        registrations.addCache(cache);
    }

    /** Returns the shared cache of a namespace. */
    public Cache getCache(String id) {
        Map<String, Cache> caches = engine.caches();
        Cache cache = caches.get(id);
        if (cache == null) {
            throw new IllegalArgumentException("No cache is called '" + id + "'." + Spelling.hint(id, caches.keySet()));
        }
        return cache;
    }

    /** Returns whether a namespace has a shared cache. */
    public boolean hasCache(String id) {
        return engine.caches().containsKey(id);
    }

    /** Returns the ids of all shared caches. */
    public Collection<String> getCacheNames() {
        return engine.caches().keySet();
    }

    /** Returns all shared caches. */
    public Collection<Cache> getCaches() {
        return engine.caches().values();
    }

    /** Adds a value of the application's, such as the current tenant, to every cache key. */
    public void addCacheKeyPart(CacheKeyPart part) {
        cacheKeyParts.add(Objects.requireNonNull(part, "part"));
        registrations.changed();
    }

    /** Returns the application's parts of every cache key, in the order in which they were added. */
    public List<CacheKeyPart> getCacheKeyParts() {
        return List.copyOf(cacheKeyParts);
    }

    /** Adds an interceptor inside those added before it: the first added sees a call first. */
    public void addInterceptor(Interceptor interceptor) {
        engine.admit(Objects.requireNonNull(interceptor, "interceptor"));
        interceptors.add(interceptor);
        registrations.changed();
    }

    /** Returns the interceptors, outermost first. */
    public List<Interceptor> getInterceptors() {
        return List.copyOf(interceptors);
    }

    /** Registers the instance to use where a statement names its class. Other drivers are created on demand. */
    public void addLanguageDriver(LanguageDriver driver) {
        registrations.addLanguageDriver(driver);
    }

    /** Returns the live registry of type handlers. */
    public TypeHandlerRegistry getTypeHandlerRegistry() {
        return typeHandlers;
    }

    /** Returns the live registry of type aliases. */
    public TypeAliasRegistry getTypeAliasRegistry() {
        return typeAliases;
    }

    /** Sets the {@code TypeHandler} class of enums that have none of their own. Null changes nothing. */
    public void setDefaultEnumTypeHandler(@Nullable Class<?> handler) {
        if (handler != null) {
            typeHandlers.setDefaultEnumTypeHandler(handler);
        }
    }

    /** Returns the variables that {@code ${}} stands for. Once a factory is built, change them with the setter. */
    public Properties getVariables() {
        return variables;
    }

    /** Sets the variables that {@code ${}} stands for. */
    public void setVariables(@Nullable Properties variables) {
        this.variables = variables == null ? new Properties() : variables;
        registrations.changed();
    }

    /** Returns, for each table, the views and tables that change with it. */
    public Map<String, Set<String>> getDependentTables() {
        return dependentTables;
    }

    /**
     * Tells the shared cache what it cannot see in the SQL: for each table, the views over it and the tables that its
     * triggers and cascades write.
     */
    public void setDependentTables(Map<String, ? extends Collection<String>> dependentTables) {
        Map<String, Set<String>> copy = new HashMap<>();
        dependentTables.forEach((table, dependents) -> copy.put(table, Set.copyOf(dependents)));
        this.dependentTables = Map.copyOf(copy);
        registrations.changed();
    }

    /** Returns whether mappers that declare a shared cache use it. */
    public boolean isCacheEnabled() {
        return cacheEnabled;
    }

    /** Sets whether mappers that declare a shared cache use it. */
    public void setCacheEnabled(boolean cacheEnabled) {
        this.cacheEnabled = cacheEnabled;
        registrations.changed();
    }

    /** Returns how long a session remembers the results it has read. */
    public LocalCacheScope getLocalCacheScope() {
        return localCacheScope;
    }

    /** Sets how long a session remembers the results it has read. */
    public void setLocalCacheScope(LocalCacheScope localCacheScope) {
        this.localCacheScope = Objects.requireNonNull(localCacheScope, "localCacheScope");
        registrations.changed();
    }

    /** Returns whether nested selects without a fetch type load on first use. */
    public boolean isLazyLoadingEnabled() {
        return lazyLoadingEnabled;
    }

    /** Sets whether nested selects without a fetch type load on first use. */
    public void setLazyLoadingEnabled(boolean lazyLoadingEnabled) {
        this.lazyLoadingEnabled = lazyLoadingEnabled;
        registrations.changed();
    }

    /** Returns whether any method call on an object loads all its lazy properties. */
    public boolean isAggressiveLazyLoading() {
        return aggressiveLazyLoading;
    }

    /** Sets whether any method call on an object loads all its lazy properties. */
    public void setAggressiveLazyLoading(boolean aggressiveLazyLoading) {
        this.aggressiveLazyLoading = aggressiveLazyLoading;
        registrations.changed();
    }

    /** Returns the methods that load all lazy properties of an object. */
    public Set<String> getLazyLoadTriggerMethods() {
        return lazyLoadTriggerMethods;
    }

    /** Sets the methods that load all lazy properties of an object. */
    public void setLazyLoadTriggerMethods(Set<String> lazyLoadTriggerMethods) {
        this.lazyLoadTriggerMethods = Set.copyOf(lazyLoadTriggerMethods);
        registrations.changed();
    }

    /** Returns whether columns are known by their labels rather than their names. */
    public boolean isUseColumnLabel() {
        return useColumnLabel;
    }

    /** Sets whether columns are known by their labels rather than their names. */
    public void setUseColumnLabel(boolean useColumnLabel) {
        this.useColumnLabel = useColumnLabel;
        registrations.changed();
    }

    /** Returns whether XML inserts ask for generated keys unless they say otherwise. */
    public boolean isUseGeneratedKeys() {
        return useGeneratedKeys;
    }

    /** Sets whether XML inserts ask for generated keys unless they say otherwise. */
    public void setUseGeneratedKeys(boolean useGeneratedKeys) {
        this.useGeneratedKeys = useGeneratedKeys;
        registrations.changed();
    }

    /** Returns which result maps match unlisted columns to properties. */
    public AutoMappingBehavior getAutoMappingBehavior() {
        return autoMappingBehavior;
    }

    /** Sets which result maps match unlisted columns to properties. */
    public void setAutoMappingBehavior(AutoMappingBehavior autoMappingBehavior) {
        this.autoMappingBehavior = Objects.requireNonNull(autoMappingBehavior, "autoMappingBehavior");
        registrations.changed();
    }

    /** Returns what happens to a column that auto-mapping cannot place. */
    public AutoMappingUnknownColumnBehavior getAutoMappingUnknownColumnBehavior() {
        return autoMappingUnknownColumnBehavior;
    }

    /** Sets what happens to a column that auto-mapping cannot place. */
    public void setAutoMappingUnknownColumnBehavior(AutoMappingUnknownColumnBehavior autoMappingUnknownColumnBehavior) {
        this.autoMappingUnknownColumnBehavior =
                Objects.requireNonNull(autoMappingUnknownColumnBehavior, "autoMappingUnknownColumnBehavior");
        registrations.changed();
    }

    /** Returns whether auto-mapping matches {@code first_name} to {@code firstName}. */
    public boolean isMapUnderscoreToCamelCase() {
        return mapUnderscoreToCamelCase;
    }

    /** Sets whether auto-mapping matches {@code first_name} to {@code firstName}. */
    public void setMapUnderscoreToCamelCase(boolean mapUnderscoreToCamelCase) {
        this.mapUnderscoreToCamelCase = mapUnderscoreToCamelCase;
        registrations.changed();
    }

    /** Returns whether constructor arguments must match columns by name. */
    public boolean isArgNameBasedConstructorAutoMapping() {
        return argNameBasedConstructorAutoMapping;
    }

    /** Sets whether constructor arguments must match columns by name. */
    public void setArgNameBasedConstructorAutoMapping(boolean argNameBasedConstructorAutoMapping) {
        this.argNameBasedConstructorAutoMapping = argNameBasedConstructorAutoMapping;
        registrations.changed();
    }

    /** Returns whether a null column calls its setter, or is put into a map. */
    public boolean isCallSettersOnNulls() {
        return callSettersOnNulls;
    }

    /** Sets whether a null column calls its setter, or is put into a map. */
    public void setCallSettersOnNulls(boolean callSettersOnNulls) {
        this.callSettersOnNulls = callSettersOnNulls;
        registrations.changed();
    }

    /** Returns whether a row of nulls gives an empty object instead of null. */
    public boolean isReturnInstanceForEmptyRow() {
        return returnInstanceForEmptyRow;
    }

    /** Sets whether a row of nulls gives an empty object instead of null. */
    public void setReturnInstanceForEmptyRow(boolean returnInstanceForEmptyRow) {
        this.returnInstanceForEmptyRow = returnInstanceForEmptyRow;
        registrations.changed();
    }

    /** Returns the executor of a session that names none. */
    public ExecutorType getDefaultExecutorType() {
        return defaultExecutorType;
    }

    /** Sets the executor of a session that names none. */
    public void setDefaultExecutorType(ExecutorType defaultExecutorType) {
        this.defaultExecutorType = Objects.requireNonNull(defaultExecutorType, "defaultExecutorType");
        registrations.changed();
    }

    /** Returns the seconds that a statement may run, or null for no limit. */
    public @Nullable Integer getDefaultStatementTimeout() {
        return defaultStatementTimeout;
    }

    /** Sets the seconds that a statement may run, or null for no limit. */
    public void setDefaultStatementTimeout(@Nullable Integer defaultStatementTimeout) {
        this.defaultStatementTimeout = defaultStatementTimeout;
        registrations.changed();
    }

    /** Returns the rows fetched in one round trip, or null for the driver's choice. */
    public @Nullable Integer getDefaultFetchSize() {
        return defaultFetchSize;
    }

    /** Sets the rows fetched in one round trip, or null for the driver's choice. */
    public void setDefaultFetchSize(@Nullable Integer defaultFetchSize) {
        this.defaultFetchSize = defaultFetchSize;
        registrations.changed();
    }

    /** Returns whether a cursor, a stream or a {@link ResultHandler} reads in constant memory without a fetch size. */
    public boolean isStreamByDefault() {
        return streamByDefault;
    }

    /**
     * Sets whether a cursor, a stream or a {@link ResultHandler} reads in constant memory with no driver settings. If
     * false, the driver streams only when a fetch size asks it to, as on MyBatis. The default is true.
     */
    public void setStreamByDefault(boolean streamByDefault) {
        this.streamByDefault = streamByDefault;
        registrations.changed();
    }

    /** Returns the scrolling of result sets, or null for the driver's choice. */
    public @Nullable ResultSetType getDefaultResultSetType() {
        return defaultResultSetType;
    }

    /** Sets the scrolling of result sets, or null for the driver's choice. */
    public void setDefaultResultSetType(@Nullable ResultSetType defaultResultSetType) {
        this.defaultResultSetType = defaultResultSetType;
        registrations.changed();
    }

    /** Returns whether {@link RowBounds} is refused on joined results. */
    public boolean isSafeRowBoundsEnabled() {
        return safeRowBoundsEnabled;
    }

    /** Sets a flag that is kept for compatibility. It has no effect, since {@link RowBounds} count whole parents. */
    public void setSafeRowBoundsEnabled(boolean safeRowBoundsEnabled) {
        this.safeRowBoundsEnabled = safeRowBoundsEnabled;
        registrations.changed();
    }

    /** Returns whether a {@link ResultHandler} is refused on joined results that do not declare {@code resultOrdered}. */
    public boolean isSafeResultHandlerEnabled() {
        return safeResultHandlerEnabled;
    }

    /** Sets whether a {@link ResultHandler} is refused on joined results whose rows are out of order. */
    public void setSafeResultHandlerEnabled(boolean safeResultHandlerEnabled) {
        this.safeResultHandlerEnabled = safeResultHandlerEnabled;
        registrations.changed();
    }

    /** Returns the type of a null parameter that names none. */
    public JdbcType getJdbcTypeForNull() {
        return jdbcTypeForNull;
    }

    /** Sets the type of a null parameter that names none. */
    public void setJdbcTypeForNull(JdbcType jdbcTypeForNull) {
        this.jdbcTypeForNull = Objects.requireNonNull(jdbcTypeForNull, "jdbcTypeForNull");
        registrations.changed();
    }

    /** Returns whether arguments without {@code @Param} go by their names in the source. */
    public boolean isUseActualParamName() {
        return useActualParamName;
    }

    /** Sets whether arguments without {@code @Param} go by their names in the source. */
    public void setUseActualParamName(boolean useActualParamName) {
        this.useActualParamName = useActualParamName;
        registrations.changed();
    }

    /** Returns whether each run of white space in SQL becomes one space. */
    public boolean isShrinkWhitespacesInSql() {
        return shrinkWhitespacesInSql;
    }

    /** Sets whether each run of white space in SQL becomes one space. */
    public void setShrinkWhitespacesInSql(boolean shrinkWhitespacesInSql) {
        this.shrinkWhitespacesInSql = shrinkWhitespacesInSql;
        registrations.changed();
    }

    /** Returns whether {@code <foreach>} takes a null collection as an empty one. */
    public boolean isNullableOnForEach() {
        return nullableOnForEach;
    }

    /** Sets whether {@code <foreach>} takes a null collection as an empty one. */
    public void setNullableOnForEach(boolean nullableOnForEach) {
        this.nullableOnForEach = nullableOnForEach;
        registrations.changed();
    }

    /** Returns the provider class of annotations that name none. */
    public @Nullable Class<?> getDefaultSqlProviderType() {
        return defaultSqlProviderType;
    }

    /** Sets the provider class of annotations that name none. */
    public void setDefaultSqlProviderType(@Nullable Class<?> defaultSqlProviderType) {
        this.defaultSqlProviderType = defaultSqlProviderType;
        registrations.changed();
    }

    /** Returns the language of statements that name none. */
    public Class<? extends LanguageDriver> getDefaultScriptingLanguage() {
        return defaultScriptingLanguage;
    }

    /** Sets the language of statements that name none. */
    public void setDefaultScriptingLanguage(Class<? extends LanguageDriver> defaultScriptingLanguage) {
        this.defaultScriptingLanguage = Objects.requireNonNull(defaultScriptingLanguage, "defaultScriptingLanguage");
        registrations.changed();
    }

    /** Returns the full names of the classes whose static members and constructors a provider's text may use. */
    public Set<String> getAllowedExpressionClasses() {
        return allowedExpressionClasses;
    }

    /** Sets the full names of the classes whose static members and constructors a provider's text may use. */
    public void setAllowedExpressionClasses(Set<String> allowedExpressionClasses) {
        this.allowedExpressionClasses = Set.copyOf(allowedExpressionClasses);
        registrations.changed();
    }

    /** Returns whether {@code ${}} takes an argument only through {@code identifier} or {@code orderBy}. */
    public boolean isStrictSubstitution() {
        return strictSubstitution;
    }

    /** Sets whether {@code ${}} takes an argument only through {@code identifier} or {@code orderBy}. */
    public void setStrictSubstitution(boolean strictSubstitution) {
        this.strictSubstitution = strictSubstitution;
        registrations.changed();
    }

    /** Returns the text put before a statement's id to name its logger. */
    public @Nullable String getLogPrefix() {
        return logPrefix;
    }

    /** Sets the text put before a statement's id to name its logger. */
    public void setLogPrefix(@Nullable String logPrefix) {
        this.logPrefix = logPrefix;
        registrations.changed();
    }

    /** Returns the time from which a statement is logged as slow, or null for never. */
    public @Nullable Duration getSlowStatementThreshold() {
        return slowStatementThreshold;
    }

    /** Sets the time from which a statement is logged as slow, or null for never. */
    public void setSlowStatementThreshold(@Nullable Duration slowStatementThreshold) {
        this.slowStatementThreshold = slowStatementThreshold;
        registrations.changed();
    }

    /** Returns the id that chooses between variants of a statement. */
    public @Nullable String getDatabaseId() {
        return databaseId;
    }

    /** Sets the id that chooses between variants of a statement. */
    public void setDatabaseId(@Nullable String databaseId) {
        this.databaseId = databaseId;
        registrations.changed();
    }

    /** Returns the settings of paging. */
    public PagingSettings getPaging() {
        return paging;
    }

    /** Sets the settings of paging. */
    public void setPaging(PagingSettings paging) {
        this.paging = Objects.requireNonNull(paging, "paging");
        registrations.changed();
    }

    /** Returns the dialect, or null to detect it from the connection. */
    public @Nullable Dialect getDialect() {
        return dialect;
    }

    /** Sets the dialect, or null to detect it from the connection. */
    public void setDialect(@Nullable Dialect dialect) {
        this.dialect = dialect;
        registrations.changed();
    }

    /** Returns how entities map to tables. */
    public CrudSettings getCrud() {
        return crud;
    }

    /** Sets how entities map to tables. */
    public void setCrud(CrudSettings crud) {
        this.crud = crud;
        registrations.changed();
    }

    /** Returns the data source and the kind of transactions. */
    public @Nullable Environment getEnvironment() {
        return environment;
    }

    /** Sets the data source and the kind of transactions. */
    public void setEnvironment(@Nullable Environment environment) {
        this.environment = environment;
        registrations.changed();
    }

    /** Returns the factory of result objects. */
    public ObjectFactory getObjectFactory() {
        return objectFactory;
    }

    /** Sets the factory of result objects. */
    public void setObjectFactory(ObjectFactory objectFactory) {
        this.objectFactory = Objects.requireNonNull(objectFactory, "objectFactory");
        registrations.changed();
    }

    /** Returns a class that is kept for compatibility, and has no effect. */
    public @Nullable Class<?> getConfigurationFactory() {
        return configurationFactory;
    }

    /** Sets a class that is kept for compatibility, and has no effect. */
    public void setConfigurationFactory(@Nullable Class<?> configurationFactory) {
        this.configurationFactory = configurationFactory;
        registrations.changed();
    }

    /** Returns a flag that is kept for compatibility, and has no effect. */
    public boolean isMultipleResultSetsEnabled() {
        return multipleResultSetsEnabled;
    }

    /** Sets a flag that is kept for compatibility, and has no effect. */
    public void setMultipleResultSetsEnabled(boolean multipleResultSetsEnabled) {
        this.multipleResultSetsEnabled = multipleResultSetsEnabled;
        registrations.changed();
    }
}
