package io.sqlprovider.internal.read.xml;

import io.sqlprovider.internal.registry.Variables;

/** Writes the content of an XML statement back as text, which is what a user's {@code LanguageDriver} takes. */
public final class ScriptWriter {
    private final StringBuilder out = new StringBuilder();
    private final Variables variables;
    private final boolean markup;

    private ScriptWriter(Variables variables, boolean markup) {
        this.variables = variables;
        this.markup = markup;
    }

    /** Returns plain text where the statement holds no elements, and otherwise a {@code <script>}. */
    public static String write(XmlNode.Element statement, Variables variables) {
        ScriptWriter writer = new ScriptWriter(variables, !statement.elements().isEmpty());
        writer.content(statement);
        return writer.markup ? "<script>" + writer.out + "</script>" : writer.out.toString();
    }

    private void content(XmlNode.Element parent) {
        boolean afterText = false;
        for (XmlNode child : parent.children()) {
            if (child instanceof XmlNode.Text text) {
                String value = variables.substitute(text.text());
                out.append(afterText ? " " : "").append(markup ? escape(value) : value);
            } else {
                element((XmlNode.Element) child);
            }
            afterText = child instanceof XmlNode.Text;
        }
    }

    private void element(XmlNode.Element element) {
        out.append('<').append(element.name());
        element.attributes().forEach((name, value) -> out.append(' ')
                .append(name)
                .append("=\"")
                .append(escape(variables.substitute(value))
                        .replace("\"", "&quot;")
                        .replace("\n", "&#10;")
                        .replace("\t", "&#9;"))
                .append('"'));
        out.append('>');
        content(element);
        out.append("</").append(element.name()).append('>');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
    }
}
