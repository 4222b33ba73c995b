package io.sqlprovider.internal.read.xml;

import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.verify.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the nodes of one document from the parser's events, and gives each the line on which it starts. */
final class TreeHandler extends DefaultHandler2 {
    /** The mapper and its statement do not count towards the nesting limit. */
    private static final int MAX_DEPTH = Limits.NESTING + 2;

    private static final String SUPPRESS = "provider:suppress";

    private final Origin start;
    private final Deque<XmlNode.Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> strings = new HashMap<>();
    private XmlNode.@Nullable Element root;
    private @Nullable Locator locator;
    /** The suppression comments for the root's child that is open or, between two children, for the next one. */
    private List<String> suppressions = new ArrayList<>();

    private int openEntities;
    private int textLine;

    /** Where the last event ended, and so where the next one starts. The parser only tells where events end. */
    private int line = 1;

    TreeHandler(Origin start) {
        this.start = start;
    }

    XmlNode.Element root() {
        return Objects.requireNonNull(root);
    }

    boolean isInSql() {
        return open.size() > 1;
    }

    Origin originOf(Exception failure) {
        return at(failure instanceof SAXParseException parse ? Math.max(line, parse.getLineNumber()) : line);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        endText();
        if (root == null) {
            advance();
        }
        if (open.size() >= MAX_DEPTH) {
            throw ScriptTree.tooDeep(at(line));
        }
        XmlNode.Element element = new XmlNode.Element(
                name, valuesOf(attributes), new ArrayList<>(1), at(line), open.size() == 1 ? suppressions : List.of());
        if (root == null) {
            root = element;
        } else {
            open.element().children().add(element);
        }
        open.push(element);
        advance();
    }

    private Map<String, String> valuesOf(Attributes attributes) {
        if (attributes.getLength() == 0) {
            return Map.of();
        }
        if (attributes.getLength() == 1) {
            return Map.of(attributes.getQName(0), shared(attributes.getValue(0)));
        }
        Map<String, String> values = new LinkedHashMap<>(4);
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), shared(attributes.getValue(i)));
        }
        return values;
    }

    /** A file repeats its indentation and its conditions many times, and the statements keep these strings. */
    private String shared(String string) {
        return Objects.requireNonNullElse(strings.putIfAbsent(string, string), string);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        endText();
        open.pop();
        if (open.size() == 1) {
            suppressions = new ArrayList<>();
        }
        advance();
    }

    @Override
    public void characters(char[] characters, int from, int length) {
        if (text.isEmpty()) {
            textLine = line;
        }
        text.append(characters, from, length);
        advance();
    }

    @Override
    public void startCDATA() {
        endText();
    }

    @Override
    public void endCDATA() {
        endText();
        advance();
    }

    @Override
    public void comment(char[] characters, int from, int length) {
        String comment = new String(characters, from, length).strip();
        if (root != null && comment.startsWith(SUPPRESS)) {
            suppressions.add(comment.substring(SUPPRESS.length()));
        }
        // A comment does not split a text. If only white space came before it, the text's first line moves past the
        // comment, so that the lines of what follows stay right.
        if (text.toString().isBlank() && !text.isEmpty()) {
            int before = line;
            advance();
            textLine += line - before;
        }
        advance();
    }

    @Override
    public void processingInstruction(String target, String data) {
        endText();
        advance();
    }

    @Override
    public void startEntity(String name) {
        openEntities++;
    }

    @Override
    public void endEntity(String name) {
        openEntities--;
    }

    @Override
    public void skippedEntity(String name) {
        advance();
        throw new Mistake(
                Finding.Kind.SYNTAX,
                at(line),
                "The entity '" + name + "' is not defined in this file, and external entities are never opened. "
                        + "Share SQL through <sql> and <include>.");
    }

    private void endText() {
        if (!text.isEmpty()) {
            open.element().children().add(new XmlNode.Text(shared(text.toString()), at(textLine)));
            text.setLength(0);
        }
    }

    private void advance() {
        // Inside an entity the parser counts the entity's own lines.
        if (locator != null && openEntities == 0) {
            line = Math.max(line, locator.getLineNumber());
        }
    }

    private Origin at(int lineInDocument) {
        return start.plusLines(lineInDocument - 1);
    }
}
