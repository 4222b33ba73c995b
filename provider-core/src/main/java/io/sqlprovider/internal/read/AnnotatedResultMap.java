package io.sqlprovider.internal.read;

import io.sqlprovider.annotation.Arg;
import io.sqlprovider.annotation.Case;
import io.sqlprovider.annotation.FetchType;
import io.sqlprovider.annotation.Many;
import io.sqlprovider.annotation.NamedResultMap;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Results;
import io.sqlprovider.annotation.TypeDiscriminator;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.UnknownTypeHandler;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one result map from annotations, with those of its discriminator's cases. */
final class AnnotatedResultMap {
    private final DraftDefinitions drafts;
    private final Namespace namespace;
    private final Origin origin;
    private final List<Mistake> mistakes = new ArrayList<>();

    AnnotatedResultMap(DraftDefinitions drafts, Namespace namespace, Origin origin) {
        this.drafts = drafts;
        this.namespace = namespace;
        this.origin = origin;
    }

    void read(NamedResultMap map) {
        TypeDiscriminator discriminator = map.typeDiscriminator();
        boolean chooses = !discriminator.column().isEmpty() || discriminator.cases().length > 0;
        add(
                namespace.define(map.id(), origin),
                true,
                map.javaType(),
                map.constructorArguments(),
                map.propertyMappings(),
                chooses ? discriminator : null);
    }

    /** Reads the result map of a select method, and returns its id. */
    String read(Method method, Type type) {
        Results results = method.getAnnotation(Results.class);
        boolean named = results != null && !results.id().isEmpty();
        String id = results != null && named
                ? namespace.define(results.id(), origin)
                : namespace.reference(generatedName(method));
        add(
                id,
                named,
                type,
                method.getAnnotationsByType(Arg.class),
                method.getAnnotationsByType(Result.class),
                method.getAnnotation(TypeDiscriminator.class));
        return id;
    }

    /**
     * Returns the name that MyBatis gives a method's result map, such as {@code find-int} or {@code all-void}. Some
     * mappers refer to it.
     */
    private static String generatedName(Method method) {
        StringBuilder name = new StringBuilder(method.getName());
        for (Class<?> parameter : method.getParameterTypes()) {
            name.append('-').append(parameter.getSimpleName());
        }
        return method.getParameterCount() == 0 ? name + "-void" : name.toString();
    }

    private void add(
            String id,
            boolean named,
            Type type,
            Arg[] arguments,
            Result[] properties,
            @Nullable TypeDiscriminator chooser) {
        ResultMapDefinition.Discriminator discriminator = chooser == null ? null : discriminator(id, chooser);
        drafts.add(new ResultMapDraft(define(id, type, arguments, properties, discriminator), null, named, mistakes));
    }

    private ResultMapDefinition define(
            String id,
            Type type,
            Arg[] arguments,
            Result[] properties,
            ResultMapDefinition.@Nullable Discriminator discriminator) {
        return new ResultMapDefinition(
                id,
                origin,
                type,
                Arrays.stream(arguments).map(this::argument).toList(),
                Arrays.stream(properties).map(this::property).toList(),
                discriminator,
                null);
    }

    private ResultMapDefinition.Discriminator discriminator(String owner, TypeDiscriminator chooser) {
        Map<String, String> cases = new LinkedHashMap<>();
        for (Case branch : chooser.cases()) {
            String id = owner + "-" + branch.value();
            drafts.add(new ResultMapDraft(
                    define(id, branch.type(), branch.constructArgs(), branch.results(), null),
                    owner,
                    false,
                    List.of()));
            cases.put(branch.value(), id);
        }
        Class<?> javaType = chooser.javaType() == void.class ? String.class : chooser.javaType();
        ResultMapping column = new ResultMapping(
                origin,
                null,
                given(chooser.column()),
                javaType,
                given(chooser.jdbcType()),
                handler(chooser.typeHandler()),
                false,
                false,
                null);
        return new ResultMapDefinition.Discriminator(
                MappingRules.checked(column, mistakes), Collections.unmodifiableMap(cases));
    }

    private ResultMapping argument(Arg arg) {
        ResultMapping.Nested nested =
                nested(arg.select(), arg.resultMap(), arg.columnPrefix(), arg.column(), FetchType.EAGER);
        return MappingRules.checked(
                new ResultMapping(
                        origin,
                        given(arg.name()),
                        MappingRules.plainColumn(given(arg.column()), nested),
                        given(arg.javaType()),
                        given(arg.jdbcType()),
                        handler(arg.typeHandler()),
                        arg.id(),
                        false,
                        nested),
                mistakes);
    }

    private ResultMapping property(Result result) {
        One one = result.one();
        Many many = result.many();
        ResultMapping.Nested single =
                nested(one.select(), one.resultMap(), one.columnPrefix(), result.column(), one.fetchType());
        ResultMapping.Nested several =
                nested(many.select(), many.resultMap(), many.columnPrefix(), result.column(), many.fetchType());
        if (single != null && several != null) {
            mistakes.add(new Mistake(
                    Finding.Kind.SYNTAX,
                    origin,
                    "The @Result of '" + result.property() + "' has both @One and @Many. Keep one."));
        }
        ResultMapping.Nested nested = single != null ? single : several;
        return MappingRules.checked(
                new ResultMapping(
                        origin,
                        given(result.property()),
                        MappingRules.plainColumn(given(result.column()), nested),
                        given(result.javaType()),
                        given(result.jdbcType()),
                        handler(result.typeHandler()),
                        result.id(),
                        several != null,
                        nested),
                mistakes);
    }

    private ResultMapping.@Nullable Nested nested(
            String select, String resultMap, String columnPrefix, String column, FetchType fetchType) {
        if (select.isBlank()) {
            return resultMap.isBlank()
                    ? null
                    : new ResultMapping.Join(namespace.reference(resultMap), columnPrefix, Set.of());
        }
        if (!resultMap.isBlank()) {
            mistakes.add(MappingRules.selectAndResultMap(origin));
        }
        boolean lazy =
                fetchType == FetchType.DEFAULT ? drafts.settings().lazyLoadingEnabled() : fetchType == FetchType.LAZY;
        return MappingRules.select(namespace.reference(select), given(column), lazy, origin, mistakes);
    }

    private @Nullable Class<?> handler(Class<?> type) {
        if (!TypeHandler.class.isAssignableFrom(type)) {
            mistakes.add(new Mistake(
                    Finding.Kind.UNKNOWN_TYPE,
                    origin,
                    type.getName() + " does not implement " + TypeHandler.class.getName() + "."));
        }
        return type == UnknownTypeHandler.class ? null : type;
    }

    private static @Nullable String given(String text) {
        return text.isBlank() ? null : text;
    }

    private static @Nullable Class<?> given(Class<?> type) {
        return type == void.class ? null : type;
    }

    private static @Nullable JdbcType given(JdbcType type) {
        return type == JdbcType.UNDEFINED ? null : type;
    }
}
