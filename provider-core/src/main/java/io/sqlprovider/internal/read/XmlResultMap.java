package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one {@code <resultMap>}, and the result maps that are written inside it. */
final class XmlResultMap {
    private static final List<String> FETCH_TYPES = List.of("lazy", "eager");

    private final DraftDefinitions drafts;
    private final Namespace namespace;
    private final List<Mistake> mistakes;
    private final Map<String, Integer> innerNames = new HashMap<>();

    XmlResultMap(DraftDefinitions drafts, Namespace namespace, List<Mistake> mistakes) {
        this.drafts = drafts;
        this.namespace = namespace;
        this.mistakes = mistakes;
    }

    void read(String id, Tag tag) {
        if (tag.text("type") == null) {
            tag.report(Finding.Kind.UNKNOWN_TYPE, "The type of the <resultMap> is empty. Name a class or an alias.");
        }
        Class<?> type = Objects.requireNonNullElse(tag.type("type"), Object.class);
        String parent = tag.text("extends");
        ResultMapDefinition own = define(id, tag, type, List.of(), List.of());
        drafts.add(new ResultMapDraft(own, parent == null ? null : namespace.reference(parent), true, mistakes));
    }

    private ResultMapDefinition define(
            String id, Tag tag, Type type, List<ResultMapping> givenArguments, List<ResultMapping> givenProperties) {
        List<ResultMapping> arguments = new ArrayList<>(givenArguments);
        List<ResultMapping> properties = new ArrayList<>(givenProperties);
        Tag chooser = null;
        for (Tag child : tag.children()) {
            switch (child.name()) {
                case "constructor" ->
                    child.children()
                            .forEach(argument -> arguments.add(mapping(id, type, argument, argument.text("name"))));
                case "discriminator" -> {
                    if (chooser != null) {
                        child.report(
                                Finding.Kind.SYNTAX,
                                "A result map has a second <discriminator>. Put it inside a <case> of the first.");
                    }
                    chooser = child;
                }
                default -> properties.add(mapping(id, type, child, child.text("property")));
            }
        }
        ResultMapDefinition.Discriminator discriminator =
                chooser == null ? null : discriminator(id, chooser, type, arguments, properties);
        return new ResultMapDefinition(
                id,
                tag.origin(),
                type,
                List.copyOf(arguments),
                List.copyOf(properties),
                discriminator,
                tag.flag("autoMapping"));
    }

    /**
     * Reads a discriminator. A case that is written inline inherits the enclosing mappings. A case that names a result
     * map does not.
     */
    private ResultMapDefinition.Discriminator discriminator(
            String owner, Tag tag, Type type, List<ResultMapping> arguments, List<ResultMapping> properties) {
        Map<String, String> cases = new LinkedHashMap<>();
        for (Tag branch : tag.children()) {
            String value = branch.required("value");
            String named = branch.text("resultMap");
            if (named != null) {
                cases.put(value, namespace.reference(named));
            } else {
                Class<?> declared = branch.type("resultType");
                cases.put(
                        value,
                        inner(
                                owner + "[case " + value + "]",
                                branch,
                                declared != null ? declared : type,
                                arguments,
                                properties));
            }
        }
        return new ResultMapDefinition.Discriminator(
                mapping(owner, type, tag, null), Collections.unmodifiableMap(cases));
    }

    private String inner(
            String name, Tag tag, Type type, List<ResultMapping> arguments, List<ResultMapping> properties) {
        // One property or case may be mapped twice, and each needs an id of its own.
        int uses = innerNames.merge(name, 1, Integer::sum);
        String id = uses == 1 ? name : name + uses;
        drafts.add(new ResultMapDraft(define(id, tag, type, arguments, properties), null, false, List.of()));
        return id;
    }

    private ResultMapping mapping(String owner, Type ownerType, Tag tag, @Nullable String property) {
        Class<?> javaType = tag.type("javaType");
        ResultMapping.Nested nested = nested(owner, ownerType, tag, property, javaType);
        return MappingRules.checked(
                new ResultMapping(
                        tag.origin(),
                        property,
                        MappingRules.plainColumn(tag.verbatim("column"), nested),
                        javaType,
                        tag.constant("jdbcType", JdbcType.class),
                        tag.type("typeHandler", TypeHandler.class),
                        tag.name().equals("id") || tag.name().equals("idArg"),
                        tag.name().equals("collection"),
                        nested),
                mistakes);
    }

    /**
     * Reads where a nested value comes from, or returns null for a plain column. As on MyBatis, child elements are
     * ignored if {@code select} or {@code resultMap} is given, so a mistake in them is not reported.
     */
    private ResultMapping.@Nullable Nested nested(
            String owner, Type ownerType, Tag tag, @Nullable String property, @Nullable Class<?> javaType) {
        boolean holdsMappings = tag.name().equals("association") || tag.name().equals("collection");
        String select = tag.text("select");
        String named = tag.text("resultMap");
        if (select != null) {
            if (named != null) {
                mistakes.add(MappingRules.selectAndResultMap(tag.origin()));
            }
            String fetchType = tag.oneOf("fetchType", FETCH_TYPES);
            boolean lazy = fetchType == null ? drafts.settings().lazyLoadingEnabled() : fetchType.equals("lazy");
            return MappingRules.select(
                    namespace.reference(select), tag.text("column"), lazy && holdsMappings, tag.origin(), mistakes);
        }
        if (named == null && !holdsMappings) {
            return null;
        }
        String resultMap = named != null
                ? namespace.reference(named)
                : inner(
                        owner + "[" + property + "]",
                        tag,
                        innerType(tag, ownerType, String.valueOf(property), javaType),
                        List.of(),
                        List.of());
        String resultSet = tag.text("resultSet");
        if (resultSet == null) {
            List<String> notNull =
                    AttributeLists.tokens(Objects.requireNonNullElse(tag.text("notNullColumn"), ""), "{}, ");
            return new ResultMapping.Join(
                    resultMap,
                    Objects.requireNonNullElse(tag.text("columnPrefix"), ""),
                    Collections.unmodifiableSet(new LinkedHashSet<>(notNull)));
        }
        List<String> columns = AttributeLists.names(tag.text("column"));
        List<String> foreignColumns = AttributeLists.names(tag.text("foreignColumn"));
        if (columns.size() != foreignColumns.size()) {
            tag.report(
                    Finding.Kind.SYNTAX,
                    "'column' names " + columns.size() + " columns and 'foreignColumn' names " + foreignColumns.size()
                            + ". They must pair up.");
        }
        return new ResultMapping.LaterResultSet(resultMap, resultSet.trim(), columns, foreignColumns);
    }

    /** The type that an association or collection builds: the one it names, or else the one its property holds. */
    private Type innerType(Tag tag, Type ownerType, String property, @Nullable Class<?> javaType) {
        Class<?> named = tag.text("ofType") != null
                ? tag.type("ofType")
                : javaType == null || isCollection(javaType) ? null : javaType;
        if (named != null && named.getTypeParameters().length == 0) {
            return named;
        }
        List<Mistake> unknownProperty = new ArrayList<>();
        Type held = propertyType(ownerType, property, tag.origin(), unknownProperty);
        Type element = isCollection(Generics.raw(held)) ? Generics.element(held) : held;
        if (named != null) {
            return Generics.raw(element) == named ? element : named;
        }
        // After an earlier mistake, Object may only stand in for an unknown type, and a second report would mislead.
        if (mistakes.isEmpty() && element == Object.class) {
            String attribute = tag.name().equals("collection") ? "ofType" : "javaType";
            mistakes.add(
                    unknownProperty.isEmpty()
                            ? new Mistake(
                                    Finding.Kind.RETURN_TYPE,
                                    tag.origin(),
                                    "The property '" + property + "' does not tell what its <" + tag.name()
                                            + "> builds. Add " + attribute + ".")
                            : unknownProperty.get(0));
        }
        return element;
    }

    private boolean isCollection(Class<?> type) {
        return drafts.settings().objectFactory().isCollection(type);
    }

    private static Type propertyType(Type owner, String path, Origin origin, List<Mistake> unknown) {
        Type type = owner;
        for (String name : AttributeLists.tokens(path, ".")) {
            if (Map.class.isAssignableFrom(Generics.raw(type))) {
                return Map.class;
            }
            BeanType bean = BeanType.of(Generics.raw(type));
            Accessor accessor = bean.setter(name) != null ? bean.setter(name) : bean.getter(name);
            if (accessor == null) {
                unknown.add(new Mistake(
                        Finding.Kind.UNKNOWN_PROPERTY,
                        origin,
                        bean.type().getName() + " has no property '" + name + "'."
                                + Spelling.hint(name, bean.writableNames())));
                return Object.class;
            }
            type = accessor.typeIn(type);
        }
        return type;
    }
}
