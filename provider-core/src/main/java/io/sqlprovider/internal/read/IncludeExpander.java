package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.verify.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces each {@code <include>} of one statement by the content of its fragment. */
final class IncludeExpander {
    /** The least that a node counts towards the text limit, so that fragments without text cannot multiply for ever. */
    private static final int NODE_SIZE = 16;

    private final DatabaseIdVariants<Fragment> fragments;
    private final Namespace namespace;
    private final List<Mistake> mistakes;
    private final List<Inclusion> open = new ArrayList<>();
    private final Set<String> missing = new HashSet<>();
    private long size;
    private int depth;

    IncludeExpander(DatabaseIdVariants<Fragment> fragments, Namespace namespace, List<Mistake> mistakes) {
        this.fragments = fragments;
        this.namespace = namespace;
        this.mistakes = mistakes;
    }

    /** Throws {@link BuilderException} for a cycle, and where the result would pass a limit. */
    XmlNode.Element expand(XmlNode.Element statement, Variables variables) {
        return holdsInclude(statement) ? statement.withChildren(content(statement, variables)) : statement;
    }

    private static boolean holdsInclude(XmlNode.Element parent) {
        for (XmlNode child : parent.children()) {
            if (child instanceof XmlNode.Element element
                    && (element.name().equals("include") || holdsInclude(element))) {
                return true;
            }
        }
        return false;
    }

    private List<XmlNode> content(XmlNode.Element parent, Variables variables) {
        if (depth++ > Limits.NESTING) {
            throw new BuilderException(parent.origin()
                    + ": Elements and includes are nested deeper than the nesting limit of " + Limits.NESTING + ".");
        }
        List<XmlNode> nodes = new ArrayList<>();
        for (XmlNode child : parent.children()) {
            if (child instanceof XmlNode.Text text) {
                nodes.add(new XmlNode.Text(fill(text.text(), text, variables), text.origin()));
            } else if (child instanceof XmlNode.Element element) {
                if (element.name().equals("include")) {
                    nodes.addAll(include(element, variables));
                } else {
                    nodes.add(copy(element, variables));
                }
            }
        }
        depth--;
        return nodes;
    }

    private XmlNode.Element copy(XmlNode.Element element, Variables variables) {
        grow(0, element);
        Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
        attributes.replaceAll((name, value) -> fill(value, element, variables));
        return new XmlNode.Element(
                element.name(), attributes, content(element, variables), element.origin(), List.of());
    }

    private List<XmlNode> include(XmlNode.Element include, Variables outer) {
        Fragment fragment = find(attribute(include, "refid", outer), include.origin());
        if (fragment == null) {
            return List.of();
        }
        Map<String, String> properties = new HashMap<>();
        for (XmlNode.Element property : include.elements()) {
            String name = attribute(property, "name", outer);
            if (properties.put(name, attribute(property, "value", outer)) != null) {
                mistakes.add(new Mistake(
                        Finding.Kind.SYNTAX,
                        property.origin(),
                        "The <include> sets the property '" + name + "' twice. Keep one."));
            }
        }
        Inclusion inclusion = new Inclusion(fragment, properties.isEmpty() ? outer : outer.with(properties));
        refuseCycle(inclusion, include.origin());
        open.add(inclusion);
        List<XmlNode> nodes = content(fragment.element(), inclusion.variables());
        open.remove(open.size() - 1);
        return nodes;
    }

    /**
     * Finds a fragment. A short name is looked for in the statement's namespace, and then in that of the including
     * fragment.
     */
    private @Nullable Fragment find(String name, Origin origin) {
        String id = namespace.reference(name);
        Fragment fragment = fragments.get(id);
        if (fragment == null && !open.isEmpty()) {
            id = open.get(open.size() - 1).fragment().namespace().reference(name);
            fragment = fragments.get(id);
        }
        if (fragment == null && missing.add(id)) {
            mistakes.add(fragments.unknown(id, origin));
        }
        return fragment;
    }

    /**
     * Refuses a fragment that includes itself with the same properties. With other properties it may, since they can
     * change what it includes next.
     */
    private void refuseCycle(Inclusion next, Origin origin) {
        for (int i = 0; i < open.size(); i++) {
            Inclusion earlier = open.get(i);
            if (earlier.fragment().id().equals(next.fragment().id())
                    && earlier.variables().values().equals(next.variables().values())) {
                StringBuilder cycle = new StringBuilder();
                open.subList(i, open.size())
                        .forEach(step -> cycle.append(step.fragment().id()).append(" -> "));
                throw new BuilderException(origin + ": The includes form a cycle: " + cycle
                        + next.fragment().id() + ". Remove one of them.");
            }
        }
    }

    private String attribute(XmlNode.Element element, String name, Variables variables) {
        return substitute(Objects.requireNonNull(element.attribute(name)), element, variables);
    }

    /**
     * Substitutes variables in the text of an included fragment. The statement's own text is left as it is, and gets
     * the configuration's variables later.
     */
    private String fill(String text, XmlNode node, Variables variables) {
        if (open.isEmpty()) {
            grow(text.length(), node);
            return text;
        }
        return substitute(text, node, variables);
    }

    private String substitute(String text, XmlNode node, Variables variables) {
        String result;
        try {
            result = variables.substitute(text);
        } catch (BuilderException tooLong) {
            throw tooLarge(node);
        }
        grow(result.length(), node);
        return result;
    }

    private void grow(int characters, XmlNode node) {
        size += Math.max(characters, NODE_SIZE);
        if (size > Limits.EXPANDED_CHARS) {
            throw tooLarge(node);
        }
    }

    private BuilderException tooLarge(XmlNode node) {
        String fragment =
                open.isEmpty() ? "" : " The fragment '" + open.get(0).fragment().id() + "' was being included.";
        return new BuilderException(node.origin()
                + ": With its includes expanded, the statement passes the text limit of 16 MB." + fragment);
    }

    /** An {@code <sql>} element. */
    record Fragment(String id, Namespace namespace, XmlNode.Element element) {}

    private record Inclusion(Fragment fragment, Variables variables) {}
}
