package io.sqlprovider.internal.read.xml;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which attributes and children each element of one kind of file may have. The order of children is free. */
public final class Grammar {
    private static final String TEXT = "#text";

    private final String root;
    private final Map<String, Rule> rules = new HashMap<>();

    /**
     * Each rule reads {@code elements : attributes : children}, with spaces between names. A {@code !} marks a required
     * attribute, and the child {@code #text} allows text.
     */
    public Grammar(String root, String... rules) {
        this.root = root;
        for (String rule : rules) {
            String[] parts = rule.split(":", -1);
            Set<String> required = new LinkedHashSet<>();
            Set<String> attributes = new HashSet<>();
            for (String attribute : AttributeLists.tokens(parts[1], " ")) {
                String name = attribute.replace("!", "");
                attributes.add(name);
                if (attribute.endsWith("!")) {
                    required.add(name);
                }
            }
            Set<String> children = new HashSet<>(AttributeLists.tokens(parts[2], " "));
            boolean text = children.remove(TEXT);
            for (String element : AttributeLists.tokens(parts[0], " ")) {
                this.rules.put(element, new Rule(required, attributes, children, text));
            }
        }
    }

    /** Throws a {@link BuilderException} that lists everything in the document that does not belong there. */
    public void check(XmlNode.Element document) {
        FatalMistakes fatalMistakes = new FatalMistakes();
        if (document.name().equals(root)) {
            check(document, fatalMistakes);
        } else {
            fatalMistakes.add(
                    document.origin(),
                    "The root element is <" + document.name() + ">, where <" + root + "> was expected.");
        }
        fatalMistakes.throwIfAny();
    }

    private void check(XmlNode.Element element, FatalMistakes fatalMistakes) {
        Rule rule = Objects.requireNonNull(rules.get(element.name()));
        checkAttributes(element, rule, fatalMistakes);
        for (XmlNode child : element.children()) {
            if (child instanceof XmlNode.Element inner) {
                if (rule.children().contains(inner.name())) {
                    check(inner, fatalMistakes);
                } else {
                    fatalMistakes.add(
                            inner.origin(),
                            "<" + element.name() + "> cannot hold <" + inner.name() + ">."
                                    + Spelling.hint(inner.name(), rule.children()));
                }
            } else if (!rule.text()
                    && child instanceof XmlNode.Text text
                    && !text.text().isBlank()) {
                String space = text.text()
                        .substring(
                                0,
                                text.text().length()
                                        - text.text().stripLeading().length());
                fatalMistakes.add(
                        text.origin().plusLines((int)
                                space.chars().filter(c -> c == '\n').count()),
                        "<" + element.name() + "> cannot hold text. Remove it, or make it a comment with <!-- -->.");
            }
        }
    }

    private static void checkAttributes(XmlNode.Element element, Rule rule, FatalMistakes fatalMistakes) {
        String meant = null;
        for (String name : element.attributes().keySet()) {
            if (!rule.attributes().contains(name) && !name.startsWith("xmlns") && !name.startsWith("xsi:")) {
                meant = Spelling.nearest(name, rule.attributes());
                fatalMistakes.add(
                        element.origin(),
                        "<" + element.name() + "> has no attribute '" + name + "'."
                                + Spelling.hint(name, rule.attributes()));
            }
        }
        for (String name : rule.required()) {
            if (element.attribute(name) == null && !name.equals(meant)) {
                fatalMistakes.add(element.origin(), "<" + element.name() + "> needs the attribute '" + name + "'.");
            }
        }
    }

    private record Rule(Set<String> required, Set<String> attributes, Set<String> children, boolean text) {}
}
