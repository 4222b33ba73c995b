package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementOptions;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one {@code <select>}, {@code <insert>}, {@code <update>} or {@code <delete>}. */
final class XmlStatement {
    private static final List<String> ORDERS = List.of("BEFORE", "AFTER");

    private final DraftDefinitions drafts;
    private final XmlMappers xml;
    private final Namespace namespace;
    private final String id;
    private final List<Mistake> mistakes = new ArrayList<>();

    XmlStatement(DraftDefinitions drafts, XmlMappers xml, Namespace namespace, String id) {
        this.drafts = drafts;
        this.xml = xml;
        this.namespace = namespace;
        this.id = id;
    }

    void read(XmlNode.Element element, CacheDeclarations.@Nullable Use cache) {
        Tag tag = xml.tag(element, mistakes);
        SqlCommandType command = SqlCommandType.valueOf(tag.name().toUpperCase(Locale.ROOT));
        List<MethodSignature> callers = callers(tag.origin());
        MethodSignature method = callers.size() == 1 ? callers.get(0) : null;
        XmlMappers.ParameterMap parameterMap = parameterMap(tag);
        Class<?> declared = tag.type("parameterType");
        if (declared == null && parameterMap != null) {
            declared = parameterMap.type();
        }
        Type parameterType = declared != null ? declared : MapperMethods.parameterType(method);
        LanguageDriver language = drafts.languages().driver(tag.type("lang", LanguageDriver.class), tag.origin());
        StatementDefinition statement = new StatementDefinition(
                id,
                tag.origin(),
                command,
                sql(withoutKeyQueries(element), language, parameterType),
                options(tag, command == SqlCommandType.SELECT),
                parameterType,
                method,
                command == SqlCommandType.SELECT ? resultMaps(tag, callers) : List.of(),
                parameterMap == null ? List.of() : parameterMap.parameters(),
                command == SqlCommandType.SELECT ? KeyGeneration.NONE : keys(tag, language, parameterType),
                drafts.caches().resolve(cache, mistakes));
        drafts.add(statement, mistakes);
    }

    private List<MethodSignature> callers(Origin origin) {
        MapperMethods mapper = drafts.mapper(namespace);
        if (mapper == null) {
            return List.of();
        }
        List<MethodSignature> callers = new ArrayList<>(1);
        for (Method method : mapper.calling(id)) {
            try {
                callers.add(new MethodSignature(mapper.type(), method, drafts.settings()));
            } catch (Mistake unusable) {
                mistakes.add(unusable);
            } catch (BuilderException unusable) {
                mistakes.add(
                        new Mistake(Finding.Kind.UNKNOWN_PARAMETER, origin, String.valueOf(unusable.getMessage())));
            }
        }
        return callers;
    }

    private XmlMappers.@Nullable ParameterMap parameterMap(Tag tag) {
        String name = tag.text("parameterMap");
        if (name == null) {
            return null;
        }
        XmlMappers.ParameterMap map = xml.parameterMaps().get(namespace.reference(name));
        if (map == null) {
            mistakes.add(xml.parameterMaps().unknown(namespace.reference(name), tag.origin()));
        } else {
            mistakes.addAll(map.mistakes());
        }
        return map;
    }

    private SqlDefinition sql(XmlNode.Element element, LanguageDriver language, Type parameterType) {
        XmlNode.Element expanded = new IncludeExpander(xml.fragments(), namespace, mistakes)
                .expand(element, drafts.settings().variables());
        return drafts.languages().read(expanded, language, parameterType, mistakes);
    }

    private static XmlNode.Element withoutKeyQueries(XmlNode.Element statement) {
        List<XmlNode> children = new ArrayList<>(statement.children());
        children.removeIf(child ->
                child instanceof XmlNode.Element element && element.name().equals("selectKey"));
        return statement.withChildren(children);
    }

    private static StatementOptions options(Tag tag, boolean select) {
        return new StatementOptions(
                statementType(tag),
                tag.constant("resultSetType", ResultSetType.class),
                tag.integer("fetchSize"),
                tag.integer("timeout"),
                tag.flag("useCache", select),
                tag.flag("flushCache", !select),
                tag.flag("affectData", false),
                tag.flag("resultOrdered", false),
                AttributeLists.names(tag.text("resultSets")),
                tag.text("databaseId"));
    }

    private static StatementType statementType(Tag tag) {
        return Objects.requireNonNullElse(tag.constant("statementType", StatementType.class), StatementType.PREPARED);
    }

    private List<String> resultMaps(Tag tag, List<MethodSignature> callers) {
        Class<?> declared = tag.type("resultType");
        List<String> named = AttributeLists.names(tag.text("resultMap"));
        if (!named.isEmpty()) {
            return named.stream().map(namespace::reference).toList();
        }
        Type type = resultType(declared, callers);
        return type == null ? List.of() : List.of(drafts.addResultType(id, tag.origin(), type));
    }

    /**
     * Returns the type of a row. The mapper method supplies it if there is no {@code resultType}. It also supplies type
     * arguments, which a file cannot write: {@code resultType="Box"} may become {@code Box<String>}.
     */
    private static @Nullable Type resultType(@Nullable Class<?> declared, List<MethodSignature> callers) {
        if (declared != null && declared.getTypeParameters().length == 0) {
            return declared;
        }
        for (MethodSignature caller : callers) {
            Type returned = MapperMethods.resultType(caller);
            if (returned != null && (declared == null || (callers.size() == 1 && Generics.raw(returned) == declared))) {
                return returned;
            }
        }
        return declared;
    }

    private KeyGeneration keys(Tag write, LanguageDriver language, Type parameterType) {
        DatabaseIdVariants<Tag> queries =
                new DatabaseIdVariants<>("key query of", drafts.settings().databaseId());
        for (Tag query : write.children("selectKey")) {
            queries.offer(id, query.text("databaseId"), query.origin(), query);
        }
        queries.refuseDuplicates(drafts.fatalMistakes());
        Tag query = queries.get(id);
        if (query != null) {
            // A selectKey without a keyProperty has nowhere to put its result, so it is not run.
            return query.text("keyProperty") == null ? KeyGeneration.NONE : keyQuery(query, language, parameterType);
        }
        boolean byDefault = drafts.settings().useGeneratedKeys() && write.name().equals("insert");
        return write.flag("useGeneratedKeys", byDefault)
                ? new KeyGeneration.Generated(
                        AttributeLists.names(write.text("keyProperty")), AttributeLists.names(write.text("keyColumn")))
                : KeyGeneration.NONE;
    }

    private KeyGeneration keyQuery(Tag query, LanguageDriver language, Type parameterType) {
        List<String> properties = AttributeLists.names(query.text("keyProperty"));
        boolean before = "BEFORE".equals(query.oneOf("order", ORDERS));
        Class<?> declared = query.type("resultType");
        Class<?> keyType = declared != null ? declared : properties.size() > 1 ? Map.class : Object.class;
        SqlDefinition sql = sql(query.element(), language, parameterType);
        String statement =
                drafts.addKeyQuery(id, query.origin(), sql, statementType(query), parameterType, keyType, mistakes);
        return new KeyGeneration.Query(statement, before, properties, AttributeLists.names(query.text("keyColumn")));
    }
}
