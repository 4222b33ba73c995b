package io.sqlprovider.internal.read;

import io.sqlprovider.annotation.Lang;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.ResultMap;
import io.sqlprovider.annotation.ResultOrdered;
import io.sqlprovider.annotation.SelectKey;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementOptions;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ProviderContext;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of one mapper method into its statement. */
final class AnnotatedStatement {
    private final DraftDefinitions drafts;
    private final MethodSignature signature;
    private final Method method;
    private final Namespace namespace;
    private final String id;
    private final Origin origin;
    private final Type parameterType;
    private final LanguageDriver language;
    private final @Nullable Options options;
    private final List<Mistake> mistakes = new ArrayList<>();

    AnnotatedStatement(DraftDefinitions drafts, MethodSignature signature) {
        this.drafts = drafts;
        this.signature = signature;
        this.method = signature.method();
        this.namespace = new Namespace(signature.mapper().getName());
        this.id = namespace.reference(method.getName());
        this.origin = Origin.of(method);
        this.parameterType = MapperMethods.parameterType(signature);
        Lang lang = method.getAnnotation(Lang.class);
        this.language = drafts.languages().driver(lang == null ? null : lang.value(), origin);
        this.options = SqlAnnotation.choose(
                List.of(method.getAnnotationsByType(Options.class)),
                Options::databaseId,
                variant -> "@Options",
                drafts.settings().databaseId(),
                origin);
    }

    void add(SqlAnnotation annotation, CacheDeclarations.@Nullable Use cache) {
        SqlCommandType command = annotation.command();
        StatementDefinition statement = new StatementDefinition(
                id,
                origin,
                command,
                sql(annotation.source()),
                options(command == SqlCommandType.SELECT, annotation.affectData(), annotation.writtenFor()),
                parameterType,
                signature,
                command == SqlCommandType.SELECT ? resultMaps() : List.of(),
                List.of(),
                command == SqlCommandType.INSERT || command == SqlCommandType.UPDATE ? keys() : KeyGeneration.NONE,
                drafts.caches().resolve(cache, mistakes));
        drafts.add(statement, mistakes);
    }

    private SqlDefinition sql(SqlAnnotation.Source source) {
        if (source instanceof SqlAnnotation.Provider provider) {
            ProviderContext context = new ProviderContext(
                    signature.mapper(), method, drafts.settings().databaseId());
            return new ProviderLookup(context).find(provider, drafts.settings().defaultSqlProviderType(), language);
        }
        return drafts.languages().read(((SqlAnnotation.Text) source).sql(), origin, language, parameterType, mistakes);
    }

    StatementOptions options(boolean select, boolean affectData, @Nullable String databaseId) {
        ResultOrdered resultOrdered = method.getAnnotation(ResultOrdered.class);
        boolean ordered = resultOrdered != null && resultOrdered.value();
        if (options == null) {
            return new StatementOptions(
                    StatementType.PREPARED,
                    null,
                    null,
                    null,
                    select,
                    !select,
                    affectData,
                    ordered,
                    List.of(),
                    databaseId);
        }
        // MySQL's driver streams rows when the fetch size is the smallest int.
        boolean hasFetchSize = options.fetchSize() >= 0 || options.fetchSize() == Integer.MIN_VALUE;
        return new StatementOptions(
                options.statementType(),
                options.resultSetType() == ResultSetType.DEFAULT ? null : options.resultSetType(),
                hasFetchSize ? options.fetchSize() : null,
                options.timeout() >= 0 ? options.timeout() : null,
                options.useCache(),
                options.flushCache() == Options.FlushCachePolicy.DEFAULT
                        ? !select
                        : options.flushCache() == Options.FlushCachePolicy.TRUE,
                affectData,
                ordered,
                AttributeLists.names(options.resultSets()),
                databaseId);
    }

    /** What is wrong with the parts that have been read. */
    List<Mistake> mistakes() {
        return mistakes;
    }

    List<String> resultMaps() {
        ResultMap named = method.getAnnotation(ResultMap.class);
        if (named != null) {
            return AttributeLists.names(String.join(",", named.value())).stream()
                    .map(namespace::reference)
                    .toList();
        }
        Type type = MapperMethods.resultType(signature);
        return type == null ? List.of() : List.of(new AnnotatedResultMap(drafts, namespace, origin).read(method, type));
    }

    KeyGeneration keys() {
        SelectKey query = SqlAnnotation.choose(
                List.of(method.getAnnotationsByType(SelectKey.class)),
                SelectKey::databaseId,
                variant -> "@SelectKey",
                drafts.settings().databaseId(),
                origin);
        if (query != null) {
            SqlDefinition sql = sql(SqlAnnotation.Text.of(query.statement()));
            String statement = drafts.addKeyQuery(
                    id, origin, sql, query.statementType(), parameterType, query.resultType(), mistakes);
            return new KeyGeneration.Query(
                    statement,
                    query.before(),
                    AttributeLists.names(query.keyProperty()),
                    AttributeLists.names(query.keyColumn()));
        }
        return options != null && options.useGeneratedKeys()
                ? new KeyGeneration.Generated(
                        AttributeLists.names(options.keyProperty()), AttributeLists.names(options.keyColumn()))
                : KeyGeneration.NONE;
    }
}
