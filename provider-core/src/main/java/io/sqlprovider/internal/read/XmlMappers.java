package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.read.xml.ClassNameResolver;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Declares what mapper files define. It keeps the SQL fragments and parameter maps itself, since only XML can refer to
 * them.
 */
final class XmlMappers {
    private final DraftDefinitions drafts;
    private final ClassNameResolver classes;
    private final DatabaseIdVariants<IncludeExpander.Fragment> fragments;
    private final DatabaseIdVariants<ParameterMap> parameterMaps = new DatabaseIdVariants<>("parameter map", null);

    XmlMappers(DraftDefinitions drafts) {
        this.drafts = drafts;
        this.classes = new ClassNameResolver(drafts.settings().typeAliases());
        this.fragments =
                new DatabaseIdVariants<>("SQL fragment", drafts.settings().databaseId());
    }

    void declare(ParsedFile file) {
        FatalMistakes fatalMistakes = drafts.fatalMistakes();
        fatalMistakes.attempt(() -> {
            Tag mapper = new Tag(file.root(), drafts.settings().variables(), classes, fatalMistakes::add);
            CacheDeclarations.Use cache = drafts.caches().declare(file.namespace(), mapper);
            for (Tag child : mapper.children()) {
                if (child.element().attribute("id") != null) {
                    fatalMistakes.attempt(() -> declare(file.namespace(), child, cache));
                }
            }
        });
    }

    private void declare(Namespace namespace, Tag tag, CacheDeclarations.@Nullable Use cache) {
        String id = namespace.define(tag.required("id"), tag.origin());
        XmlNode.Element element = tag.element();
        drafts.addCheckHints(id, tag.text("databaseId"), tag);
        switch (tag.name()) {
            case "sql" ->
                fragments.offer(
                        id, tag.text("databaseId"), tag.origin(), new IncludeExpander.Fragment(id, namespace, element));
            case "parameterMap" -> parameterMaps.offer(id, null, tag.origin(), parameterMap(namespace, element));
            case "resultMap" -> {
                List<Mistake> mistakes = new ArrayList<>();
                new XmlResultMap(drafts, namespace, mistakes).read(id, tag(element, mistakes));
            }
            default ->
                drafts.declare(
                        id, tag.text("databaseId"), tag.origin(), () -> new XmlStatement(drafts, this, namespace, id)
                                .read(element, cache));
        }
    }

    private ParameterMap parameterMap(Namespace namespace, XmlNode.Element element) {
        List<Mistake> mistakes = new ArrayList<>();
        Tag map = tag(element, mistakes);
        List<ParameterDefinition> parameters = new ArrayList<>();
        for (Tag parameter : map.children()) {
            String resultMap = parameter.text("resultMap");
            Integer scale = parameter.integer("numericScale");
            parameters.add(new ParameterDefinition(
                    parameter.required("property"),
                    Objects.requireNonNullElse(parameter.constant("mode", ParameterMode.class), ParameterMode.IN),
                    parameter.type("javaType"),
                    parameter.constant("jdbcType", JdbcType.class),
                    null,
                    scale != null ? scale : parameter.integer("scale"),
                    parameter.type("typeHandler", TypeHandler.class),
                    resultMap == null ? null : namespace.reference(resultMap)));
        }
        return new ParameterMap(map.type("type"), List.copyOf(parameters), mistakes);
    }

    void refuseDuplicates() {
        fragments.refuseDuplicates(drafts.fatalMistakes());
        parameterMaps.refuseDuplicates(drafts.fatalMistakes());
    }

    /** Returns an element for reading, whose mistakes go to the list. */
    Tag tag(XmlNode.Element element, List<Mistake> mistakes) {
        return new Tag(element, drafts.settings().variables(), classes, mistakes::add);
    }

    DatabaseIdVariants<IncludeExpander.Fragment> fragments() {
        return fragments;
    }

    DatabaseIdVariants<ParameterMap> parameterMaps() {
        return parameterMaps;
    }

    /** A {@code <parameterMap>}. Its mistakes are those of each statement that uses it. */
    record ParameterMap(@Nullable Class<?> type, List<ParameterDefinition> parameters, List<Mistake> mistakes) {}
}
