package io.sqlprovider.internal.registry;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.AutoMappingBehavior;
import io.sqlprovider.session.AutoMappingUnknownColumnBehavior;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.LocalCacheScope;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeAliasRegistry;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Configuration} at one moment, which is all that later stages see of it. The two registries are the live
 * ones: they are thread-safe, and a change to either makes new settings.
 *
 * @param source the live configuration, only for a module to hand to the application's code
 */
public record Settings(
        boolean cacheEnabled,
        LocalCacheScope localCacheScope,
        boolean lazyLoadingEnabled,
        boolean aggressiveLazyLoading,
        Set<String> lazyLoadTriggerMethods,
        boolean useColumnLabel,
        boolean useGeneratedKeys,
        AutoMappingBehavior autoMappingBehavior,
        AutoMappingUnknownColumnBehavior autoMappingUnknownColumnBehavior,
        boolean mapUnderscoreToCamelCase,
        boolean argNameBasedConstructorAutoMapping,
        boolean callSettersOnNulls,
        boolean returnInstanceForEmptyRow,
        ExecutorType defaultExecutorType,
        @Nullable Integer defaultStatementTimeout,
        @Nullable Integer defaultFetchSize,
        boolean streamByDefault,
        @Nullable ResultSetType defaultResultSetType,
        boolean safeResultHandlerEnabled,
        JdbcType jdbcTypeForNull,
        boolean useActualParamName,
        boolean shrinkWhitespacesInSql,
        boolean nullableOnForEach,
        @Nullable Class<?> defaultSqlProviderType,
        Class<? extends LanguageDriver> defaultScriptingLanguage,
        Set<String> allowedExpressionClasses,
        boolean strictSubstitution,
        @Nullable String logPrefix,
        @Nullable Duration slowStatementThreshold,
        @Nullable String databaseId,
        @Nullable Dialect dialect,
        CrudSettings crud,
        @Nullable Environment environment,
        ObjectFactory objectFactory,
        Map<String, Set<String>> dependentTables,
        List<CacheKeyPart> cacheKeyParts,
        Variables variables,
        TypeHandlerRegistry typeHandlers,
        TypeAliasRegistry typeAliases,
        List<Interceptor> interceptors,
        InterceptorAdapter.Caching caching,
        PagingSettings paging,
        Registrations.Contents registered,
        Configuration source) {

    /**
     * Copies a configuration's settings.
     *
     * @param pagingIn gives the settings of an interceptor that only stands for a paging plugin, and is not run
     */
    public static Settings of(
            Configuration source,
            Registrations.Contents registered,
            Function<Interceptor, @Nullable PagingSettings> pagingIn) {
        PagingSettings paging = source.getPaging();
        List<Interceptor> interceptors = new ArrayList<>();
        InterceptorAdapter.Adapted adapted = InterceptorAdapter.adaptAll(source, source.getInterceptors());
        for (Interceptor interceptor : adapted.interceptors()) {
            PagingSettings carried = pagingIn.apply(interceptor);
            if (carried == null) {
                interceptors.add(interceptor);
            } else {
                paging = carried;
            }
        }
        return new Settings(
                source.isCacheEnabled(),
                adapted.caching() == InterceptorAdapter.Caching.ALL
                        ? source.getLocalCacheScope()
                        : LocalCacheScope.STATEMENT,
                source.isLazyLoadingEnabled(),
                source.isAggressiveLazyLoading(),
                source.getLazyLoadTriggerMethods(),
                source.isUseColumnLabel(),
                source.isUseGeneratedKeys(),
                source.getAutoMappingBehavior(),
                source.getAutoMappingUnknownColumnBehavior(),
                source.isMapUnderscoreToCamelCase(),
                source.isArgNameBasedConstructorAutoMapping(),
                source.isCallSettersOnNulls(),
                source.isReturnInstanceForEmptyRow(),
                source.getDefaultExecutorType(),
                source.getDefaultStatementTimeout(),
                source.getDefaultFetchSize(),
                source.isStreamByDefault(),
                source.getDefaultResultSetType(),
                source.isSafeResultHandlerEnabled(),
                source.getJdbcTypeForNull(),
                source.isUseActualParamName(),
                source.isShrinkWhitespacesInSql(),
                source.isNullableOnForEach(),
                source.getDefaultSqlProviderType(),
                source.getDefaultScriptingLanguage(),
                source.getAllowedExpressionClasses(),
                source.isStrictSubstitution(),
                source.getLogPrefix(),
                source.getSlowStatementThreshold(),
                source.getDatabaseId(),
                source.getDialect(),
                source.getCrud(),
                source.getEnvironment(),
                source.getObjectFactory(),
                source.getDependentTables(),
                source.getCacheKeyParts(),
                Variables.of(source.getVariables()),
                source.getTypeHandlerRegistry(),
                source.getTypeAliasRegistry(),
                List.copyOf(interceptors),
                adapted.caching(),
                paging,
                registered.withExtensions(adapted.extensions()),
                source);
    }
}
