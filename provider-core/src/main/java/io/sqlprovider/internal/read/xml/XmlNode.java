package io.sqlprovider.internal.read.xml;

import io.sqlprovider.internal.base.support.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a parsed document. Immutable, so a parsed file serves every later load. */
public sealed interface XmlNode {
    /** Where the node starts. */
    Origin origin();

    /**
     * One run of characters, or one CDATA section. Adjacent ones are not merged, because the SQL gets a space between
     * them.
     */
    record Text(String text, Origin origin) implements XmlNode {}

    /**
     * An element, with its attributes as written.
     *
     * @param suppressions the text after {@code provider:suppress} of each comment in or before a child of the root
     */
    record Element(
            String name,
            Map<String, String> attributes,
            List<XmlNode> children,
            Origin origin,
            List<String> suppressions)
            implements XmlNode {
        public @Nullable String attribute(String attribute) {
            return attributes.get(attribute);
        }

        public List<Element> elements() {
            List<Element> elements = new ArrayList<>();
            for (XmlNode child : children) {
                if (child instanceof Element element) {
                    elements.add(element);
                }
            }
            return elements;
        }

        public Element withChildren(List<XmlNode> others) {
            return new Element(name, attributes, others, origin, suppressions);
        }
    }
}
