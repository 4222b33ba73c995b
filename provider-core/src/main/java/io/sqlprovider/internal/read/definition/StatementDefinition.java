package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement.
 *
 * @param parameterType the declared type of the parameter object: {@code parameterType}, else the method's lone unnamed
 *     argument, else {@code Object}
 * @param method the mapper method of this id, when there is exactly one. Callers may still pass other types.
 * @param resultMaps one id for each result set; a {@code resultType} becomes a result map with no mappings
 * @param parameterMap the bindings of a {@code <parameterMap>}, for the {@code ?} marks in the text
 * @param cache the id of its namespace's shared cache, after following references, or null
 */
public record StatementDefinition(
        String id,
        Origin origin,
        SqlCommandType command,
        SqlDefinition sql,
        StatementOptions options,
        Type parameterType,
        @Nullable MethodSignature method,
        List<String> resultMaps,
        List<ParameterDefinition> parameterMap,
        KeyGeneration keys,
        @Nullable String cache,
        @Nullable TemplateHooks template) {
    /** A statement that no template wrote. */
    public StatementDefinition(
            String id,
            Origin origin,
            SqlCommandType command,
            SqlDefinition sql,
            StatementOptions options,
            Type parameterType,
            @Nullable MethodSignature method,
            List<String> resultMaps,
            List<ParameterDefinition> parameterMap,
            KeyGeneration keys,
            @Nullable String cache) {
        this(id, origin, command, sql, options, parameterType, method, resultMaps, parameterMap, keys, cache, null);
    }

    /** Returns a select that only another statement runs, such as its key query. It uses no cache and flushes none. */
    public static StatementDefinition helperSelect(
            String id, Origin origin, SqlDefinition sql, StatementType type, Type parameterType, String resultMap) {
        StatementOptions options =
                new StatementOptions(type, null, null, null, false, false, false, false, List.of(), null);
        return new StatementDefinition(
                id,
                origin,
                SqlCommandType.SELECT,
                sql,
                options,
                parameterType,
                null,
                List.of(resultMap),
                List.of(),
                KeyGeneration.NONE,
                null);
    }

    public StatementDefinition withoutKeys() {
        return new StatementDefinition(
                id,
                origin,
                command,
                sql,
                options,
                parameterType,
                method,
                resultMaps,
                parameterMap,
                KeyGeneration.NONE,
                cache,
                template);
    }

    public StatementDefinition withResultMap(String resultMap) {
        return new StatementDefinition(
                id,
                origin,
                command,
                sql,
                options,
                parameterType,
                method,
                List.of(resultMap),
                parameterMap,
                keys,
                cache,
                template);
    }
}
