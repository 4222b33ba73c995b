package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.marker.Markers;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/**
 * Sets {@code streamByDefault} to false, which is how MyBatis reads cursors, in the factories that Spring Boot's
 * properties do not reach.
 */
final class StreamingSetting {
    static final String FACTORY_BEAN = "org.mybatis.spring.SqlSessionFactoryBean";

    /** For the places where the recipe cannot make the setting itself. */
    static final String MARK = Outcome.mark(
            "to read cursors as MyBatis does, give this factory a Configuration with streamByDefault set to false",
            Outcome.MIGRATION_PAGE);

    private static final Set<String> CONFIGURATIONS =
            Set.of("org.apache.ibatis.session.Configuration", "tk.mybatis.mapper.session.Configuration");
    private static final String NAME = "streamByDefault";
    /** MyBatis needs a DOCTYPE or a namespace, and these tell its file from a logger's, which has the same root. */
    private static final Pattern CONFIGURATION_GRAMMAR = Pattern.compile("batis-3-config\\.dtd|schema/mybatis-config");

    private StreamingSetting() {}

    static boolean isConfiguration(@Nullable String className) {
        return className != null && CONFIGURATIONS.contains(className);
    }

    static boolean isConfigurationFile(Xml.Document file) {
        return file.getRoot() != null
                && file.getRoot().getName().equals("configuration")
                && CONFIGURATION_GRAMMAR.matcher(file.printAll()).find();
    }

    /** Adds the setting to a configuration file that does not have it. */
    static Xml.Document addTo(Xml.Document file) {
        Xml.Tag root = file.getRoot();
        Xml.Tag settings = root.getChild("settings").orElse(null);
        if (settings != null
                && settings.getChildren().stream()
                        .anyMatch(setting -> Tags.attribute(setting, "name").equals(NAME))) {
            return file;
        }
        String newline = Lines.ending(file.printAll());
        String indent = root.getChildren().isEmpty()
                ? "  "
                : Lines.indent(root.getChildren().get(0).getPrefix());
        Xml.Tag setting = Xml.Tag.build("<setting name=\"" + NAME + "\" value=\"false\"/>")
                .withPrefix(newline + indent + indent);
        Xml.Tag section = Xml.Tag.build("<settings></settings>").withPrefix(newline + indent);
        if (settings != null) {
            Xml.Tag filled = insert(settings, contentOf(settings).size(), setting, newline + indent);
            return file.withRoot(Tags.mapChildren(root, child -> child.equals(settings) ? filled : child));
        }
        // The DTD, which an IDE still checks, wants the settings right after the properties.
        int position = root.getChild("properties")
                .map(tag -> contentOf(root).indexOf(tag) + 1)
                .orElse(0);
        return file.withRoot(insert(root, position, insert(section, 0, setting, newline + indent), newline));
    }

    private static Xml.Tag insert(Xml.Tag parent, int position, Xml.Tag child, String beforeEndTag) {
        List<Content> content = contentOf(parent);
        List<Xml.Tag> siblings = parent.getChildren();
        content.add(
                position,
                siblings.isEmpty() ? child : child.withPrefix(siblings.get(0).getPrefix()));
        Xml.Tag filled = parent.withContent(content);
        return content.size() > 1
                ? filled
                : filled.withClosing(Objects.requireNonNull(filled.getClosing()).withPrefix(beforeEndTag));
    }

    private static List<Content> contentOf(Xml.Tag tag) {
        return tag.getContent() == null ? new ArrayList<>() : new ArrayList<>(tag.getContent());
    }

    /** Whether an element of a Spring file declares a configuration, or a factory that makes its own. */
    static boolean needsMark(Xml.Tag bean) {
        String type = Tags.attribute(bean, "class");
        Stream<String> properties = Stream.concat(
                bean.getChildren().stream().map(property -> Tags.attribute(property, "name")),
                bean.getAttributes().stream()
                        .map(attribute -> attribute.getKeyAsString().replace("p:", "")));
        return isConfiguration(type)
                || (type.equals(FACTORY_BEAN)
                        && properties.noneMatch(name -> name.matches("config(uration|Location)(-ref)?")));
    }

    /** Returns the local variable that a statement declares with a new configuration, or null if it does not. */
    static J.@Nullable Identifier declaredConfiguration(Statement statement, JavaNames names) {
        if (statement instanceof J.VariableDeclarations declaration
                && declaration.getVariables().size() == 1) {
            J.VariableDeclarations.NamedVariable variable =
                    declaration.getVariables().get(0);
            if (variable.getInitializer() instanceof J.NewClass creation
                    && isConfiguration(names.peer(creation.getClazz()))) {
                return variable.getName();
            }
        }
        return null;
    }

    /** Returns the statement {@code variable.setStreamByDefault(false)}. */
    static Statement callOn(J.Identifier variable, String lineStart) {
        Expression target = variable.withId(Tree.randomId()).withPrefix(Space.EMPTY);
        J.Identifier setter = new J.Identifier(
                Tree.randomId(), Space.EMPTY, Markers.EMPTY, List.of(), "setStreamByDefault", null, null);
        Expression off = new J.Literal(
                Tree.randomId(), Space.EMPTY, Markers.EMPTY, false, "false", null, JavaType.Primitive.Boolean);
        return new J.MethodInvocation(
                Tree.randomId(),
                Space.format(lineStart),
                Markers.EMPTY,
                JRightPadded.build(target),
                null,
                setter,
                JContainer.build(List.of(JRightPadded.build(off))),
                null);
    }
}
