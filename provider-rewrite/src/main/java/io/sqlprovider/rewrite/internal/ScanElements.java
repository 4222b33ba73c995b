package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.openrewrite.xml.tree.Xml;

/** Turns each {@code <mybatis:scan>} of a Spring file into a {@code MapperScannerConfigurer} bean, and removes its namespace. */
final class ScanElements {
    private static final String NAMESPACE = "http://mybatis.org/schema/mybatis-spring";
    private static final Pattern SCHEMA_LOCATION = Pattern.compile("\\s*" + Pattern.quote(NAMESPACE) + "\\s+\\S+");
    private static final String FILTERS = "org.springframework.core.type.filter.";
    private static final String PLACEHOLDERS = "process-property-placeholders";
    private static final Map<String, String> PROPERTIES = Map.of(
            "base-package",
            "basePackage",
            "annotation",
            "annotationClass",
            "marker-interface",
            "markerInterface",
            "template-ref",
            "sqlSessionTemplateBeanName",
            "factory-ref",
            "sqlSessionFactoryBeanName",
            "mapper-factory-bean-class",
            "mapperFactoryBeanClass",
            "lazy-initialization",
            "lazyInitialization",
            "default-scope",
            "defaultScope",
            PLACEHOLDERS,
            "processPropertyPlaceHolders");

    /** The prefix of Spring's own elements in this file, with its colon, or empty. */
    private final String beans;

    private ScanElements(String beans) {
        this.beans = beans;
    }

    static Xml.Document toBeans(Xml.Document file) {
        Xml.Tag root = file.getRoot();
        if (!root.getName().endsWith("beans") || !file.printAll().contains(NAMESPACE)) {
            return file;
        }
        return file.withRoot(new ScanElements(root.getName().replaceFirst("beans$", "")).convert(root, Set.of()));
    }

    /** {@code inherited} holds the names that the enclosing elements give to the scan element. */
    private Xml.Tag convert(Xml.Tag tag, Set<String> inherited) {
        Set<String> scanNames = new LinkedHashSet<>(inherited);
        List<Xml.Attribute> kept = new ArrayList<>();
        for (Xml.Attribute attribute : tag.getAttributes()) {
            String key = attribute.getKeyAsString();
            String value = attribute.getValueAsString();
            if (key.startsWith("xmlns") && value.equals(NAMESPACE)) {
                scanNames.add(key.equals("xmlns") ? "scan" : key.substring("xmlns:".length()) + ":scan");
            } else if (key.endsWith(":schemaLocation") && value.contains(NAMESPACE)) {
                String others = SCHEMA_LOCATION.matcher(value).replaceAll("");
                kept.add(attribute.withValue(attribute.getValue().withValue(others)));
            } else {
                kept.add(attribute);
            }
        }
        Xml.Tag cleaned = tag.withAttributes(kept);
        return scanNames.contains(tag.getName())
                ? scanner(cleaned)
                : Tags.mapChildren(cleaned, child -> convert(child, scanNames));
    }

    private Xml.Tag scanner(Xml.Tag scan) {
        List<String> lines = new ArrayList<>();
        boolean placeholders = false;
        for (Xml.Attribute attribute : scan.getAttributes()) {
            String key = attribute.getKeyAsString();
            String value = attribute.getValueAsString();
            placeholders |= value.contains("${");
            if (key.equals("name-generator")) {
                lines.add(element("property", " name=\"nameGenerator\"", bean(value, "")));
            } else if (!key.contains(":") && !value.isBlank()) {
                // An attribute that we do not know keeps its name, so that Spring refuses it at the start.
                lines.add(property(PROPERTIES.getOrDefault(key, key), value));
            }
        }
        if (placeholders && Tags.attribute(scan, PLACEHOLDERS).isEmpty()) {
            // The element resolves placeholders unless told not to, and the bean only when told to.
            lines.add(property(Objects.requireNonNull(PROPERTIES.get(PLACEHOLDERS)), "true"));
        }
        String margin = scan.getPrefix().substring(scan.getPrefix().lastIndexOf('\n') + 1);
        String newLine = (scan.getPrefix().contains("\r\n") ? "\r\n" : "\n") + margin;
        String step = margin.isEmpty() ? "  " : margin;
        if (!scan.getChildren().isEmpty()) {
            lines.add("<" + beans + "property name=\"excludeFilters\">");
            lines.add(step + "<" + beans + "list>");
            scan.getChildren().forEach(filter -> lines.add(step + step + filter(filter)));
            lines.add(step + "</" + beans + "list>");
            lines.add("</" + beans + "property>");
        }
        String content = newLine + step + String.join(newLine + step, lines) + newLine;
        return Xml.Tag.build(bean("io.sqlprovider.spring.MapperScannerConfigurer", content))
                .withPrefix(scan.getPrefix());
    }

    private String filter(Xml.Tag filter) {
        String expression = Tags.attribute(filter, "expression");
        String argument = element("constructor-arg", " value=" + quote(expression), "");
        return switch (Tags.attribute(filter, "type")) {
            case "annotation" -> bean(FILTERS + "AnnotationTypeFilter", argument);
            case "assignable" -> bean(FILTERS + "AssignableTypeFilter", argument);
            case "regex" -> bean(FILTERS + "RegexPatternTypeFilter", argument);
            case "aspectj" ->
                bean(FILTERS + "AspectJTypeFilter", argument + element("constructor-arg", "", element("null", "", "")));
            default -> bean(expression, "");
        };
    }

    private String property(String name, String value) {
        return element("property", " name=" + quote(name) + " value=" + quote(value), "");
    }

    private String bean(String className, String content) {
        return element("bean", " class=" + quote(className), content);
    }

    private String element(String name, String attributes, String content) {
        return "<" + beans + name + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + beans + name + ">");
    }

    private static String quote(String value) {
        return '"' + value.replace("\"", "&quot;") + '"';
    }
}
