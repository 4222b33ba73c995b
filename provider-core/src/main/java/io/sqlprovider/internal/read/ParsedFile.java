package io.sqlprovider.internal.read;

import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.registry.MapperFile;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** A mapper file that is well-formed and follows the grammar. */
record ParsedFile(MapperFile file, Namespace namespace, XmlNode.Element root) {
    /** Whether both files define the same thing, such as a select with the same id and {@code databaseId}. */
    boolean overlaps(ParsedFile other) {
        return !Collections.disjoint(declarations(), other.declarations());
    }

    private Set<String> declarations() {
        Set<String> declarations = new HashSet<>();
        for (XmlNode.Element element : root.elements()) {
            if (!element.name().equals("cache-ref")) {
                declarations.add(
                        element.name() + " " + element.attribute("id") + " " + element.attribute("databaseId"));
            }
        }
        return declarations;
    }
}
