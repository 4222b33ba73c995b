package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One expression or variable name in a piece of script, found without parsing the piece, which may not be whole XML.
 *
 * @param role the attribute that holds it, or {@link #SUBSTITUTION}
 * @param written the text between the quotes or the braces
 * @param offset where the attribute or the substitution starts
 */
public record Markup(String role, String written, int offset) {
    /** The role of what stands in <code>${}</code>. */
    public static final String SUBSTITUTION = "$";

    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\b(test|value|collection|name|item|index)\\s*+=\\s*+(?:\"([^\"<]*+)\"|'([^'<]*+)')");

    /**
     * Returns everything that looks like such an attribute or substitution. That includes plain SQL such as
     * {@code name = 'a'}.
     */
    public static List<Markup> in(String text) {
        List<Markup> found = new ArrayList<>(0);
        if (text.indexOf('\'') >= 0 || text.indexOf('"') >= 0) {
            Matcher attribute = ATTRIBUTE.matcher(text);
            while (attribute.find()) {
                String value = attribute.group(2) != null ? attribute.group(2) : attribute.group(3);
                found.add(new Markup(attribute.group(1), value, attribute.start()));
            }
        }
        for (PlaceholderMarks.Mark mark : PlaceholderMarks.substitutions(text).marks()) {
            found.add(new Markup(SUBSTITUTION, mark.content(), mark.offset()));
        }
        return found;
    }

    /** Whether it names the variable of a {@code <bind>} or a {@code <foreach>}. Otherwise it is an expression. */
    public boolean isVariable() {
        return role.equals("name") || role.equals("item") || role.equals("index");
    }

    /** Returns the text as an XML parser would give it. */
    public String parsed() {
        String text = role.equals(SUBSTITUTION)
                ? written
                : written.replace("\r\n", " ").replace('\n', ' ').replace('\t', ' ');
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }
}
